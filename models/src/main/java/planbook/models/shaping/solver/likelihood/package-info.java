/** This package computes the simulated log-likelihood of a choice history, and its derivatives. */
package planbook.models.shaping.solver.likelihood;
