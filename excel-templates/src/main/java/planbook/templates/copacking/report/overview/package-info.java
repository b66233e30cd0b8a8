/**
 * The overview of the week that the page and the pane show.
 *
 * <p>May use {@code io.*}, {@code models}, {@code models.copacking.input}, {@code
 * templates.copacking.input}, {@code templates.copacking.report.cycle}, {@code
 * templates.copacking.report.plan}, {@code templates.copacking.schema} and {@code templates.model}.
 */
package planbook.templates.copacking.report.overview;
