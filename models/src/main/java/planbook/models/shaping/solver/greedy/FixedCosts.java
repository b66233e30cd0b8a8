package planbook.models.shaping.solver.greedy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import planbook.models.shaping.input.Campaign;
import planbook.models.shaping.problem.ShapingProblem;

/** The campaigns that have a fixed cost. */
public final class FixedCosts {
  /**
   * One such campaign.
   *
   * @param reach how many customers it could address in each week
   */
  record Charge(double cost, List<Integer> actions, double[] reach) {
    /** The cost per customer in reach, which is a lower bound on the cost per offer. */
    double perOffer(int week) {
      return reach[week] == 0 ? 0 : cost / reach[week];
    }
  }

  private final List<Charge> charges = new ArrayList<>();
  private final Map<Integer, Charge> byAction = new HashMap<>();

  public FixedCosts(ShapingProblem problem) {
    Map<Campaign, List<Integer>> campaigns = new LinkedHashMap<>();
    for (int action = 0; action < problem.actions().size(); action++) {
      Campaign campaign = problem.actions().get(action).campaign();
      if (campaign.fixedCost() > 0) {
        campaigns.computeIfAbsent(campaign, key -> new ArrayList<>()).add(action);
      }
    }
    campaigns.forEach(
        (campaign, actions) -> {
          double[] reach = new double[problem.weeks()];
          for (int action : actions) {
            double[] forecast = problem.segmentOf(problem.actions().get(action)).forecast();
            Arrays.setAll(reach, week -> reach[week] + forecast[week]);
          }
          Charge charge = new Charge(campaign.fixedCost(), actions, reach);
          charges.add(charge);
          actions.forEach(action -> byAction.put(action, charge));
        });
  }

  List<Charge> all() {
    return charges;
  }

  public double perOffer(int action, int week) {
    Charge charge = byAction.get(action);
    return charge == null ? 0 : charge.perOffer(week);
  }
}
