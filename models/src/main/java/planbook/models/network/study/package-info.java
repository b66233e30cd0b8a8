/**
 * The study finds the optimal design, and compares it with simpler segmentation strategies.
 *
 * <p>May use {@code models}, {@code models.network.input}, {@code models.network.problem}, {@code
 * models.network.result} and {@code models.network.solver.*}.
 */
package planbook.models.network.study;
