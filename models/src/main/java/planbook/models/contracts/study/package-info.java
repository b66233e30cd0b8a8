/**
 * The studies simulate several contracts on the same demand paths, to rank offers and revisions and
 * to price flexibility.
 *
 * <p>May use {@code models}, {@code models.contracts.input}, {@code models.contracts.problem},
 * {@code models.contracts.result} and {@code models.contracts.solver}.
 */
package planbook.models.contracts.study;
