/**
 * This package offers the promising model to the catalog, with its schema, tasks and sample.
 *
 * <p>May use {@code io.*}, {@code models.promising.input}, {@code templates.model}, {@code
 * templates.promising.input}, {@code templates.promising.sample}, {@code
 * templates.promising.schema} and {@code templates.promising.task}.
 */
package planbook.templates.promising;
