/**
 * The tasks evaluate, flexibility and revise each map the input, run the model and build the
 * report.
 *
 * <p>May use {@code io.*}, {@code models}, {@code models.contracts.input}, {@code
 * models.contracts.problem}, {@code models.contracts.result}, {@code models.contracts.study},
 * {@code templates.contracts.input}, {@code templates.contracts.report}, {@code
 * templates.contracts.schema} and {@code templates.model}.
 */
package planbook.templates.contracts.task;
