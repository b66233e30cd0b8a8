/**
 * This package offers the contracts model to the catalog, with its schema, tasks and sample.
 *
 * <p>May use {@code io.*}, {@code templates.contracts.sample}, {@code templates.contracts.schema},
 * {@code templates.contracts.task} and {@code templates.model}.
 */
package planbook.templates.contracts;
