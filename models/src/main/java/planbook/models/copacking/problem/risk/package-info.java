/**
 * What uncertain demand is expected to cost at each stock level, and the sales that it loses.
 *
 * <p>May use {@code models} and {@code models.copacking.input.*}.
 */
package planbook.models.copacking.problem.risk;
