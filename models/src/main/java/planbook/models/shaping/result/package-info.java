/**
 * This package holds the checked plan: this week's recommendations with their gains, and the
 * projection of later weeks.
 *
 * <p>May use {@code models}, {@code models.shaping.input}, {@code models.shaping.problem} and
 * {@code models.shaping.solver.*}.
 */
package planbook.models.shaping.result;
