package planbook.models.shaping.solver.greedy;

import java.util.ArrayList;
import java.util.List;
import planbook.models.shaping.input.Action;
import planbook.models.shaping.input.Segment;
import planbook.models.shaping.problem.ActionShare;
import planbook.models.shaping.problem.Policy;
import planbook.models.shaping.problem.ShapingProblem;
import planbook.models.shaping.problem.WeekState;
import planbook.models.shaping.solver.value.ValueFunction;

/**
 * Chooses the actions that maximise this week's profit plus the value of the closing stock. It
 * holds a native solver. Use one instance for each demand path, so that ties break the same way on
 * any number of cores.
 */
public final class GreedyPolicy implements Policy, AutoCloseable {
  private static final double SMALLEST_SHARE = 1e-6;

  private final ShapingProblem problem;
  private final FixedCosts fixedCosts;
  private final WeekLp program;

  public GreedyPolicy(ValueFunction values) {
    problem = values.problem();
    fixedCosts = new FixedCosts(problem);
    program = new WeekLp(values);
  }

  @Override
  public List<ActionShare> decide(WeekState state) {
    program.set(state);
    CampaignSelection.solve(program, fixedCosts.all(), state.week());
    double[] offers = program.offers();
    double[] given = new double[problem.portfolio().segments().size()];
    List<ActionShare> shares = new ArrayList<>();
    for (int index = 0; index < offers.length; index++) {
      if (offers[index] > 0) {
        Action action = problem.actions().get(index);
        Segment segment = problem.segmentOf(action);
        double customers =
            segment.forecast()[state.week()] * state.demandFactors()[segment.product()];
        // The solver keeps its limits only to a tolerance.
        double share = Math.min(offers[index] / customers, 1 - given[action.segment()]);
        if (customers > 0 && share > SMALLEST_SHARE && action.leaving() > 0) {
          given[action.segment()] += share;
          shares.add(new ActionShare(index, share));
        }
      }
    }
    return shares;
  }

  /** The shadow price of each component in the last decision. */
  public double[] prices() {
    return program.prices();
  }

  @Override
  public void close() {
    program.close();
  }
}
