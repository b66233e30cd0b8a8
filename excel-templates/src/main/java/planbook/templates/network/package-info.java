/**
 * This package connects the network design model to its workbook.
 *
 * <p>May use {@code io.*}, {@code models.network.problem}, {@code templates.model}, {@code
 * templates.network.input}, {@code templates.network.sample}, {@code templates.network.schema} and
 * {@code templates.network.task}.
 */
package planbook.templates.network;
