/**
 * The overview of the week that the page and the pane show.
 *
 * <p>May use {@code io.*}, {@code templates.copacking.input} and {@code templates.model}.
 */
package planbook.templates.copacking.report.overview;
