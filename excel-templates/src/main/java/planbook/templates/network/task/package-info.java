/**
 * The design task reads the input, runs the study and returns its report.
 *
 * <p>May use {@code io.*}, {@code models}, {@code models.network.problem}, {@code
 * models.network.study}, {@code templates.model}, {@code templates.network.input}, {@code
 * templates.network.report} and {@code templates.network.schema}.
 */
package planbook.templates.network.task;
