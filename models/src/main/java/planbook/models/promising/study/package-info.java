/**
 * The studies replay past orders, to compare rules, tune a policy and rank changes to contracts.
 */
package planbook.models.promising.study;
