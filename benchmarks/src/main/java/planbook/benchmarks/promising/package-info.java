/**
 * The order promising benchmark, beside one LP for each order.
 *
 * <p>May use {@code benchmarks.measure}, {@code daemon.home}, {@code io.*}, {@code models}, {@code
 * models.ortools}, {@code models.promising.input}, {@code models.promising.problem}, {@code
 * models.promising.result}, {@code models.promising.solver.*}, {@code templates}, {@code
 * templates.model} and {@code templates.promising}.
 */
package planbook.benchmarks.promising;
