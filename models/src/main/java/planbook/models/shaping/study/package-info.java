/**
 * This package compares policies by simulation, under one set of conditions or over a grid of them.
 */
package planbook.models.shaping.study;
