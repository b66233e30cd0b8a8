/**
 * The checks and notes on a co-packing workbook, and its mapping to the model's input.
 *
 * <p>May use {@code io.*}, {@code models}, {@code models.copacking.input.*}, {@code
 * models.copacking.problem}, {@code models.copacking.study.*}, {@code templates.copacking.schema}
 * and {@code templates.model}.
 */
package planbook.templates.copacking.input;
