/**
 * The tasks promise, confirm, quote, backtest, tune and portfolio each map the input, run the model
 * and build the report.
 */
package planbook.templates.promising.task;
