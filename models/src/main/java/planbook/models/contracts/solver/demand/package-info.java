/** This package discretises demand, and convolves it over several periods. */
package planbook.models.contracts.solver.demand;
