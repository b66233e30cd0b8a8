/**
 * The studies simulate several contracts on the same demand paths, to rank offers and revisions and
 * to price flexibility.
 */
package planbook.models.contracts.study;
