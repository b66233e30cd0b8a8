/**
 * The studies replay past orders, to compare rules, tune a policy and rank changes to contracts.
 *
 * <p>May use {@code models}, {@code models.promising.input}, {@code models.promising.problem} and
 * {@code models.promising.solver.*}.
 */
package planbook.models.promising.study;
