/**
 * These records hold an offer's evaluated policies, the value of more flexibility, and the current
 * period's revision.
 */
package planbook.models.contracts.result;
