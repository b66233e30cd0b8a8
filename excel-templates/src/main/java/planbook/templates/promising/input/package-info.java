/**
 * This package checks the tables across cells and sheets, and maps them to each product's input.
 *
 * <p>May use {@code io.*}, {@code models}, {@code models.promising.input}, {@code
 * models.promising.study}, {@code templates.model} and {@code templates.promising.schema}.
 */
package planbook.templates.promising.input;
