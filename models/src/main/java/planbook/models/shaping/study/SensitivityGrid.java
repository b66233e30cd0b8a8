package planbook.models.shaping.study;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import planbook.models.Deadline;
import planbook.models.Parallel;
import planbook.models.SolveMonitor;
import planbook.models.StoppedException;
import planbook.models.shaping.input.Action;
import planbook.models.shaping.input.Conditions;
import planbook.models.shaping.input.Portfolio;
import planbook.models.shaping.problem.ShapingProblem;

/** The comparison of policies over a grid of substitution rates and demand CVs. */
public final class SensitivityGrid {
  public static final List<Double> RATES = List.of(0.0, 0.2, 0.4, 0.6, 0.8, 1.0);
  public static final int CVS = 6;
  private static final double HIGHEST_CV = 0.225;

  private SensitivityGrid() {}

  /** For each rate, the CVs from 0 to 22.5%, or to the given CV if that is higher. */
  public static List<Conditions> grid(Conditions given) {
    double highest = Math.max(HIGHEST_CV, given.uncertainty().cv());
    List<Conditions> grid = new ArrayList<>();
    for (double rate : RATES) {
      for (int step = 0; step < CVS; step++) {
        grid.add(given.with(rate, Math.rint(1e9 * highest * step / (CVS - 1)) / 1e9));
      }
    }
    return grid;
  }

  /** The comparisons in the grid's order. After a stop, those that were finished. */
  public static List<PolicyComparison> run(
      Portfolio portfolio,
      List<Action> actions,
      List<Conditions> grid,
      int runs,
      long seed,
      SolveMonitor monitor) {
    return Parallel.<Conditions, Optional<PolicyComparison>>map(
            "Simulating the grid",
            grid,
            (conditions, part) -> {
              try {
                PolicyComparison comparison =
                    PolicyComparison.of(
                        new ShapingProblem(portfolio, actions, conditions),
                        runs,
                        seed,
                        Deadline.withoutTimeLimit(part));
                return Optional.of(comparison);
              } catch (StoppedException stopped) {
                return Optional.empty();
              }
            },
            monitor)
        .stream()
        .flatMap(Optional::stream)
        .toList();
  }
}
