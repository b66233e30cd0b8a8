/**
 * The checked plan, with the reasons for its releases, loads and shortages, and what it means for
 * the materials.
 *
 * <p>May use {@code models}, {@code models.copacking.input.*}, {@code models.copacking.problem.*}
 * and {@code models.copacking.solver.*}.
 */
package planbook.models.copacking.result;
