/**
 * The network design benchmark, beside a plain MIP.
 *
 * <p>May use {@code benchmarks.measure}, {@code io.*}, {@code models}, {@code
 * models.network.input}, {@code models.network.problem}, {@code models.network.solver.pricing},
 * {@code models.ortools}, {@code templates}, {@code templates.model}, {@code templates.network} and
 * {@code templates.network.sample}.
 */
package planbook.benchmarks.network;
