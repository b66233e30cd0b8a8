package planbook.models.copacking.problem.risk;

import java.util.Arrays;
import planbook.models.PiecewiseLinear;

/**
 * A product's uncertain demand in the form that the solver takes: a demand for each week, and what
 * the errors around it are expected to cost.
 *
 * @param costs by week, as a function of the balance: closing stock, or lost units with a minus
 *     sign
 * @param buffer by week, the closing stock up to which a unit is worth holding against those errors
 * @param surchargeWaived the part of the risk surcharge that a unit of buffer does not pay
 */
public record DemandRisk(
    double[] demand, PiecewiseLinear[] costs, double[] buffer, double surchargeWaived) {
  /** For a demand that is taken as certain. */
  public static DemandRisk none(double[] demand) {
    PiecewiseLinear[] costs = new PiecewiseLinear[demand.length];
    Arrays.fill(costs, PiecewiseLinear.ZERO);
    return new DemandRisk(demand, costs, new double[demand.length], 0);
  }
}
