/**
 * The comparison of suppliers' offers on the same demand.
 *
 * <p>May use {@code models}, {@code models.copacking.input.*}, {@code models.copacking.problem},
 * {@code models.copacking.result}, {@code models.copacking.solver}, {@code
 * models.copacking.study.backtest} and {@code models.copacking.study.cycle}.
 */
package planbook.models.copacking.study.tender;
