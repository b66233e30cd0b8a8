/**
 * This package compares policies by simulation, under one set of conditions or over a grid of them.
 *
 * <p>May use {@code models}, {@code models.shaping.input}, {@code models.shaping.problem} and
 * {@code models.shaping.solver.*}.
 */
package planbook.models.shaping.study;
