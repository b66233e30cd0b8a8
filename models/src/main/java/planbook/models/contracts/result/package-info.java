/**
 * These records hold an offer's evaluated policies, the value of more flexibility, and the current
 * period's revision.
 *
 * <p>May use {@code models.contracts.input} and {@code models.contracts.problem}.
 */
package planbook.models.contracts.result;
