/**
 * Each class here runs one task, from checked input to result sheets.
 *
 * <p>May use {@code io.*}, {@code models}, {@code models.shaping.input}, {@code
 * models.shaping.problem}, {@code models.shaping.result}, {@code models.shaping.study}, {@code
 * templates.model}, {@code templates.shaping.input.*}, {@code templates.shaping.report.*} and
 * {@code templates.shaping.schema}.
 */
package planbook.templates.shaping.task;
