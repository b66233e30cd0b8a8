/**
 * This package writes the recommendations, imbalances, shaped demand and KPIs of the task shape.
 *
 * <p>May use {@code io.*}, {@code models.shaping.input}, {@code models.shaping.problem.*}, {@code
 * models.shaping.result}, {@code templates.model} and {@code templates.shaping.input}.
 */
package planbook.templates.shaping.report.shape;
