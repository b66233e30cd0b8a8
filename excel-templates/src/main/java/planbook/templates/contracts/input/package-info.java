/**
 * This package checks the tables across cells and sheets, and maps them to each item's part, offers
 * and commitments.
 *
 * <p>May use {@code io.*}, {@code models.contracts.input}, {@code models.contracts.problem}, {@code
 * templates.contracts.schema} and {@code templates.model}.
 */
package planbook.templates.contracts.input;
