/**
 * The problem is to buy one part under one contract. Its evaluator simulates any policy on shared
 * demand paths, and checks each decision against the contract.
 *
 * <p>May use {@code models} and {@code models.contracts.input}.
 */
package planbook.models.contracts.problem;
