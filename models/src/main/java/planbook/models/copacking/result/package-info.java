/**
 * The checked plan, with the reasons for its releases, loads and shortages.
 *
 * <p>May use {@code models}, {@code models.copacking.input.*}, {@code models.copacking.problem.*},
 * {@code models.copacking.solver} and {@code models.ortools}.
 */
package planbook.models.copacking.result;
