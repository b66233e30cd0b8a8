/**
 * The catalog of models, the templates, and the run of one task on one workbook.
 *
 * <p>May use {@code io.*}, {@code models}, {@code templates.compare}, {@code templates.contracts},
 * {@code templates.copacking}, {@code templates.model}, {@code templates.network}, {@code
 * templates.promising} and {@code templates.shaping}.
 */
package planbook.templates;
