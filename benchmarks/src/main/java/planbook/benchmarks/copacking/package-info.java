/**
 * The co-packing benchmarks: the weekly plan beside MIP baselines, and the weekly cycle.
 *
 * <p>May use {@code benchmarks.measure}, {@code io.*}, {@code models}, {@code
 * models.copacking.input}, {@code models.copacking.problem}, {@code models.copacking.result},
 * {@code models.copacking.solver.mip}, {@code models.copacking.study.*}, {@code models.ortools},
 * {@code templates.copacking}, {@code templates.copacking.schema} and {@code templates.model}.
 */
package planbook.benchmarks.copacking;
