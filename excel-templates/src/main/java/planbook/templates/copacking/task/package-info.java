/**
 * The co-packing tasks, each of which maps the input, solves and reports.
 *
 * <p>May use {@code io.*}, {@code models}, {@code models.copacking.input.*}, {@code
 * models.copacking.problem}, {@code models.copacking.result}, {@code models.copacking.study.*},
 * {@code templates.copacking.input}, {@code templates.copacking.report.*}, {@code
 * templates.copacking.schema} and {@code templates.model}.
 */
package planbook.templates.copacking.task;
