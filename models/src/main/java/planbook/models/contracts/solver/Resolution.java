package planbook.models.contracts.solver;

/**
 * How finely the dynamic program sees stock, and how hard it is optimised.
 *
 * @param steps to a standard deviation of one period's demand
 * @param reach how far stock is followed, in standard deviations of the demand so far
 * @param slack how far the best stock may be from its guess, in those of the demand to come
 * @param tail the chance of a demand too extreme to count
 * @param tolerance the gain that is not worth another step, relative to the cost of uncertainty
 */
record Resolution(double steps, double reach, double slack, double tail, double tolerance) {
  /** For the thousands of plans in a simulation of rolling base stock. */
  static final Resolution QUICK = new Resolution(1.5, 3.75, 1.25, 1e-5, 1e-3);

  static final Resolution STANDARD = new Resolution(4, 6, 2.5, 1e-9, 1e-7);

  /** For the lower bound, whose proof needs a gradient of almost zero. */
  static final Resolution FINE = new Resolution(7, 6, 2.5, 1e-9, 1e-11);
}
