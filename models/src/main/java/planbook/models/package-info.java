/**
 * What all solvers share: weeks, limits, the deadline with its progress, parallel work,
 * infeasibility and confidence intervals.
 *
 * <p>May use no other package of Planbook.
 */
package planbook.models;
