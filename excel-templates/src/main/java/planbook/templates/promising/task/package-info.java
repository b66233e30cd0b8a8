/**
 * The tasks promise, confirm, quote, backtest, tune and portfolio each map the input, run the model
 * and build the report.
 *
 * <p>May use {@code io.*}, {@code models}, {@code models.promising.input}, {@code
 * models.promising.problem}, {@code models.promising.result}, {@code models.promising.study},
 * {@code templates.model}, {@code templates.promising.input}, {@code templates.promising.report}
 * and {@code templates.promising.schema}.
 */
package planbook.templates.promising.task;
