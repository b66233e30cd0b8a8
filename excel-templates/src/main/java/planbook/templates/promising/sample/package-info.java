/**
 * This package generates the synthetic sample workbook: a chip maker with ten products.
 *
 * <p>May use {@code io.*}, {@code templates.model}, {@code templates.promising.schema} and {@code
 * templates.promising.task}.
 */
package planbook.templates.promising.sample;
