/**
 * The contract benchmarks: the paper's tables, baselines and timings.
 *
 * <p>May use {@code benchmarks.measure}, {@code daemon.home}, {@code io.*}, {@code models}, {@code
 * models.contracts.input}, {@code models.contracts.problem}, {@code models.contracts.result},
 * {@code models.contracts.solver} and {@code models.contracts.study}.
 */
package planbook.benchmarks.contracts;
