/**
 * The task compare, which runs any model's task once for each scenario.
 *
 * <p>May use {@code io.*}, {@code models} and {@code templates.model}.
 */
package planbook.templates.compare;
