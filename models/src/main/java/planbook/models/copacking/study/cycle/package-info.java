/**
 * The closing of a week, with what it really cost.
 *
 * <p>May use {@code models}, {@code models.copacking.input} and {@code models.copacking.problem}.
 */
package planbook.models.copacking.study.cycle;
