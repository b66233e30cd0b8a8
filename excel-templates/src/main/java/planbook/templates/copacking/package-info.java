/**
 * Weekly co-packer planning, as the catalog sees it.
 *
 * <p>May use {@code io.*}, {@code models.copacking.input}, {@code templates.copacking.input},
 * {@code templates.copacking.report.overview}, {@code templates.copacking.sample}, {@code
 * templates.copacking.schema}, {@code templates.copacking.task} and {@code templates.model}.
 */
package planbook.templates.copacking;
