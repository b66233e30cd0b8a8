package planbook.models.contracts.solver.dp;

/**
 * The grid size and the tolerances of the dynamic program.
 *
 * @param steps the grid steps per standard deviation of one period's demand
 * @param reach how far stock is followed, in standard deviations of the demand so far
 * @param slack how far the best stock may be from its guess, in standard deviations of the demand
 *     to come
 * @param tail the chance of a demand too extreme to count
 * @param tolerance the gain that is not worth another step, relative to the cost of uncertainty
 */
public record Resolution(double steps, double reach, double slack, double tail, double tolerance) {
  /** For the thousands of plans in a simulation of rolling base stock. */
  public static final Resolution COARSE = new Resolution(1.5, 3.75, 1.25, 1e-5, 1e-3);

  public static final Resolution STANDARD = new Resolution(4, 6, 2.5, 1e-9, 1e-7);

  /** For the lower bound, whose proof needs a gradient of almost zero. */
  public static final Resolution FINE = new Resolution(7, 6, 2.5, 1e-9, 1e-11);
}
