package planbook.models.copacking.solver.branching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import planbook.models.copacking.solver.branching.PseudoCosts.Trial;
import planbook.models.copacking.solver.column.Restriction;
import planbook.models.copacking.solver.master.ColumnGeneration;
import planbook.models.copacking.solver.master.FractionalSchedule;
import planbook.models.copacking.solver.state.SearchState;

/**
 * Chooses a node's branching. It tries the candidates in the order of their pseudo-costs, pricing
 * only the restricted product, until they stop getting better.
 */
final class StrongBranching {
  /** The first levels shape the whole tree, so more fruitless trials are borne there. */
  private static final int TOP_LEVELS = 4;

  private static final int PATIENCE_AT_THE_TOP = 4;

  private final SearchState search;
  private final ColumnGeneration parent;
  private final double cutoff;
  private final List<Branching> candidates;
  private final List<Trial> trials = new ArrayList<>();

  StrongBranching(
      SearchState search, ColumnGeneration parent, PseudoCosts pseudoCosts, double cutoff) {
    this.search = search;
    this.parent = parent;
    this.cutoff = cutoff;
    candidates =
        FractionalSchedule.allFractional(search, parent).stream()
            .flatMap(
                mix ->
                    Branchings.of(search.problem, mix, parent.restriction(mix.product())).stream())
            .map(pseudoCosts::estimate)
            .sorted(Comparator.comparingDouble(estimate -> -score(estimate)))
            .map(Trial::branching)
            .toList();
    search.addWork(2000L * candidates.size());
  }

  int candidates() {
    return candidates.size();
  }

  List<Trial> trials() {
    return trials;
  }

  /** The two children of the best branching; none without a candidate, or after an interruption. */
  List<ColumnGeneration> children(int depth) {
    List<ColumnGeneration> best = List.of();
    double bestScore = -1;
    for (int i = 0, fruitless = 0;
        i < candidates.size()
            && fruitless < (depth < TOP_LEVELS ? PATIENCE_AT_THE_TOP : 1)
            && !search.isInterrupted();
        i++) {
      Branching branching = candidates.get(i);
      ColumnGeneration down = child(branching.key().product(), branching.down());
      ColumnGeneration up = child(branching.key().product(), branching.up());
      Trial trial = new Trial(branching, gain(down), gain(up));
      trials.add(trial);
      fruitless = score(trial) > 1.1 * bestScore ? 0 : fruitless + 1;
      if (score(trial) > bestScore) {
        bestScore = score(trial);
        best = List.of(down, up);
      }
    }
    return best;
  }

  private ColumnGeneration child(int product, Restriction restriction) {
    ColumnGeneration child = new ColumnGeneration(parent);
    child.restrict(product, restriction);
    child.price(product);
    if (child.bound() < Double.POSITIVE_INFINITY) {
      child.solveMaster();
    }
    return child;
  }

  /** Capped, since a child's penalties say little of its cost. */
  private double gain(ColumnGeneration child) {
    double most = Math.min(cutoff - parent.bound(), 0.1 * Math.abs(parent.cost()) + 1);
    return Math.max(0, Math.min(most, Math.max(child.bound(), child.cost()) - parent.cost()));
  }

  private double score(Trial trial) {
    double least = 1e-7 * (1 + Math.abs(parent.cost()));
    return Math.max(least, trial.down()) * Math.max(least, trial.up());
  }
}
