/**
 * This model evaluates supply contracts with commitments and flexibility. Its packages hold the
 * input, the problem, the policies, their results and the studies that compare them.
 */
package planbook.models.contracts;
