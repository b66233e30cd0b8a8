/**
 * The co-packing benchmarks: the weekly plan beside MIP baselines, and the weekly cycle.
 *
 * <p>May use {@code benchmarks.measure}, {@code io.*}, {@code models}, {@code
 * models.copacking.input}, {@code models.copacking.problem}, {@code
 * models.copacking.solver.column}, {@code models.copacking.study.*}, {@code models.ortools}, {@code
 * templates}, {@code templates.copacking}, {@code templates.copacking.schema} and {@code
 * templates.model}.
 */
package planbook.benchmarks.copacking;
