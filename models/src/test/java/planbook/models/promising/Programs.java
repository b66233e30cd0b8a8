package planbook.models.promising;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import planbook.models.ortools.NativeSolvers;
import planbook.models.promising.input.Amounts;
import planbook.models.promising.input.Timing;
import planbook.models.promising.problem.AllocationRequest;
import planbook.models.promising.solver.scoring.CustomerRanking;

/** The paper's mathematical programs, written out plainly for a general solver. */
public final class Programs {
  /** Far above any score or cost, so that no unit stays idle for the sake of another's value. */
  public static final double BASE = 1000;

  private Programs() {}

  /** Equations 7 to 12. */
  public static double leastWidth(double[] scores, int segments) {
    MPSolver mip = NativeSolvers.create("SCIP");
    MPVariable width = mip.makeNumVar(0, 1, "");
    MPVariable[][] in = new MPVariable[scores.length][];
    for (int i = 0; i < scores.length; i++) {
      in[i] = mip.makeBoolVarArray(segments);
      MPConstraint once = mip.makeConstraint(1, 1);
      Arrays.stream(in[i]).forEach(choice -> once.setCoefficient(choice, 1));
    }
    for (int k = 0; k < segments; k++) {
      MPConstraint size =
          mip.makeConstraint(
              Math.floor((scores.length + segments - 1.0) / (2 * segments - 1)), scores.length);
      for (int i = 0; i < scores.length; i++) {
        size.setCoefficient(in[i][k], 1);
        for (int j = 0; j < i; j++) {
          double distance = Math.abs(scores[i] - scores[j]);
          MPConstraint wide = mip.makeConstraint(-distance, MPSolver.infinity());
          wide.setCoefficient(width, 1);
          wide.setCoefficient(in[i][k], -distance);
          wide.setCoefficient(in[j][k], -distance);
        }
      }
    }
    mip.objective().setCoefficient(width, -1);
    return -maximum(mip);
  }

  /** Equations 14 to 17, with "at most" in 16. Weeks count from 0. */
  public static double allocation(
      long[] supply, List<AllocationRequest> requests, CustomerRanking ranking, Timing timing) {
    MPSolver lp = NativeSolvers.create("GLOP");
    List<MPConstraint> available =
        Arrays.stream(supply)
            .mapToObj(amount -> lp.makeConstraint(0, Amounts.units(amount)))
            .toList();
    Map<List<Integer>, Long> demand = new LinkedHashMap<>();
    for (AllocationRequest request : requests) {
      demand.merge(
          List.of(ranking.segmentOf(request.customer()), request.week().index()),
          request.amount(),
          Long::sum);
    }
    demand.forEach(
        (key, amount) -> {
          MPConstraint wanted = lp.makeConstraint(0, Amounts.units(amount));
          for (int t = 0; t < supply.length && t - key.get(1) <= timing.maxWeeksLate(); t++) {
            MPVariable allocated = lp.makeNumVar(0, MPSolver.infinity(), "");
            wanted.setCoefficient(allocated, 1);
            available.get(t).setCoefficient(allocated, 1);
            lp.objective()
                .setCoefficient(allocated, value(ranking.score(key.get(0)), t, key.get(1), timing));
          }
        });
    return maximum(lp);
  }

  public static double value(double score, int supplyWeek, int dueWeek, Timing timing) {
    return BASE
        + score
        - timing.earlyCost() * Math.max(0, dueWeek - supplyWeek)
        - timing.lateCost() * Math.max(0, supplyWeek - dueWeek);
  }

  /** Equations 18 to 21, over sources given as pairs of units and value. */
  public static double promise(double ordered, List<double[]> sources) {
    MPSolver lp = NativeSolvers.create("GLOP");
    MPConstraint order = lp.makeConstraint(0, ordered);
    for (double[] source : sources) {
      MPVariable taken = lp.makeNumVar(0, source[0], "");
      order.setCoefficient(taken, 1);
      lp.objective().setCoefficient(taken, source[1]);
    }
    return maximum(lp);
  }

  private static double maximum(MPSolver solver) {
    try {
      solver.objective().setMaximization();
      assertThat(solver.solve()).isEqualTo(MPSolver.ResultStatus.OPTIMAL);
      return solver.objective().value();
    } finally {
      solver.delete();
    }
  }
}
