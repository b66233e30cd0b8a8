/**
 * This model allocates scarce supply to customers and promises their orders. Its packages hold the
 * input, the problem, the solver, the checked result and the backtests.
 *
 * <p>May use no other package of Planbook.
 */
package planbook.models.promising;
