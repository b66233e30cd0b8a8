/**
 * This package checks the tables across cells and sheets, and maps them to each item's part, offers
 * and commitments.
 */
package planbook.templates.contracts.input;
