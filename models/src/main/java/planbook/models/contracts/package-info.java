/**
 * This model evaluates supply contracts with commitments and flexibility. Its packages hold the
 * input, the problem, the policies, their results and the studies that compare them.
 *
 * <p>May use no other package of Planbook.
 */
package planbook.models.contracts;
