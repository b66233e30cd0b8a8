/**
 * This package generates the synthetic sample, a range of server hard drives with its order
 * history.
 *
 * <p>May use {@code io.*}, {@code models.shaping.problem.choice}, {@code templates.model} and
 * {@code templates.shaping.schema}.
 */
package planbook.templates.shaping.sample;
