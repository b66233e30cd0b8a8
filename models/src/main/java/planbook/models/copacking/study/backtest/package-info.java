/**
 * The backtest, which plans and closes past weeks one by one.
 *
 * <p>May use {@code models}, {@code models.copacking.input.*}, {@code models.copacking.problem.*},
 * {@code models.copacking.result}, {@code models.copacking.solver} and {@code
 * models.copacking.study.cycle}.
 */
package planbook.models.copacking.study.backtest;
