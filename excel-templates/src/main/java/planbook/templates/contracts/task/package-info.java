/**
 * The tasks evaluate, flexibility and revise each map the input, run the model and build the
 * report.
 */
package planbook.templates.contracts.task;
