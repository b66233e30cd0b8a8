package planbook.models.copacking.solver.branching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import planbook.models.copacking.solver.branching.PseudoCosts.Trial;
import planbook.models.copacking.solver.column.Restriction;
import planbook.models.copacking.solver.diving.Dive;
import planbook.models.copacking.solver.master.ColumnGeneration;
import planbook.models.copacking.solver.master.FractionalSchedule;
import planbook.models.copacking.solver.rounding.CandidatePlan;
import planbook.models.copacking.solver.rounding.Rounding;
import planbook.models.copacking.solver.simplex.Stats;
import planbook.models.copacking.solver.state.SearchState;

/** Raises the lower bound by branching, always at the nodes with the lowest bounds. */
public final class BranchAndPrice {
  /** Fixed, and not the number of cores, so that every machine grows the same tree. */
  private static final int NODES_AT_ONCE = 8;

  private static final int KEPT_COLUMNS = Integer.getInteger("kept", 14);

  private record Node(ColumnGeneration relaxation, int depth, long number) {}

  /**
   * @param closedBound holds for what the children leave out of the node
   */
  private record Expansion(
      List<ColumnGeneration> children,
      double closedBound,
      List<Trial> trials,
      Optional<CandidatePlan> plan) {}

  private final SearchState search;
  private final PseudoCosts pseudoCosts = new PseudoCosts();
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(
          Comparator.<Node>comparingDouble(node -> node.relaxation.bound())
              .thenComparingLong(node -> -node.number));
  private double closedBound = Double.POSITIVE_INFINITY;
  public long nodes;
  public final int[] kinds = new int[4];

  public BranchAndPrice(SearchState search, ColumnGeneration root) {
    this.search = search;
    open.add(new Node(root, 0, nodes++));
  }

  public boolean isExhausted() {
    return open.isEmpty();
  }

  public void step() {
    step(true);
  }

  public void step(boolean parallel) {
    List<Node> batch = new ArrayList<>();
    int size = parallel ? Math.min(NODES_AT_ONCE, 2 + open.size() / 4) : 1;
    while (batch.size() < size && !open.isEmpty()) {
      batch.add(open.remove());
    }
    List<Expansion> expansions =
        (parallel ? batch.parallelStream() : batch.stream()).map(this::expand).toList();
    for (int i = 0; i < batch.size(); i++) {
      Expansion expansion = expansions.get(i);
      expansion.trials.forEach(pseudoCosts::record);
      expansion.plan.ifPresent(CandidatePlan::submit);
      closedBound = Math.min(closedBound, expansion.closedBound);
      for (ColumnGeneration child : expansion.children) {
        open.add(new Node(child, batch.get(i).depth + 1, nodes++));
      }
    }
    search.raiseBound(
        Math.min(
            Math.min(closedBound, search.bestCost()),
            open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().relaxation.bound()));
    search.report("Closing the gap");
  }

  /** A node at or above this needs no more work. */
  private double cutoff() {
    return search
        .best()
        .map(plan -> plan.cost() - 0.99 * search.allowedGap(plan.cost()))
        .orElse(Double.POSITIVE_INFINITY);
  }

  private double tolerance(ColumnGeneration relaxation) {
    return Math.max(
        1e-7 * Math.abs(relaxation.bound()),
        Double.parseDouble(System.getProperty("tol", "0.02"))
            * Math.min(
                0.05 * Math.abs(relaxation.bound()), search.bestCost() - relaxation.bound()));
  }

  private Expansion expand(Node node) {
    ColumnGeneration relaxation = node.relaxation;
    if (relaxation.bound() >= cutoff() || search.isInterrupted()) {
      return new Expansion(List.of(), relaxation.bound(), List.of(), Optional.empty());
    }
    List<Branching> candidates = candidates(relaxation);
    if (candidates.isEmpty()) {
      relaxation = new ColumnGeneration(relaxation);
      relaxation.converge(cutoff(), 0, 50);
      candidates = candidates(relaxation);
    }
    Optional<CandidatePlan> plan =
        candidates.size() < 10
            ? Rounding.of(search, relaxation)
            : node.number % Integer.getInteger("every", 16) == 0
                ? new Dive(search, new ColumnGeneration(relaxation), null, search.bestCost()).run()
                : Optional.empty();
    if (candidates.isEmpty()) {
      return new Expansion(List.of(), relaxation.bound(), List.of(), plan);
    }
    List<Trial> trials = new ArrayList<>();
    List<ColumnGeneration> children = List.of();
    double bestScore = -1;
    int kind = 0;
    Branching chosen = candidates.get(0);
    int patience = node.depth < 4 ? Integer.getInteger("deep", 4) : Integer.getInteger("look", 1);
    for (int i = 0, fruitless = 0;
        i < candidates.size() && fruitless < patience && !search.isInterrupted();
        i++) {
      Branching branching = candidates.get(i);
      if (i > 0 && fruitless + Integer.getInteger("none", 0) >= patience) {
        break;
      }
      ColumnGeneration down = child(relaxation, branching, branching.down());
      ColumnGeneration up = child(relaxation, branching, branching.up());
      Trial trial = new Trial(branching, gain(relaxation, down), gain(relaxation, up));
      trials.add(trial);
      Stats.add("trials", 1);
      double score = score(trial, relaxation);
      fruitless = score > 1.1 * bestScore ? 0 : fruitless + 1;
      if (score > bestScore) {
        bestScore = score;
        children = List.of(down, up);
        kind = branching.key().kind().ordinal();
        chosen = branching;
      }
    }
    kinds[kind]++;
    double closed = children.isEmpty() ? relaxation.bound() : Double.POSITIVE_INFINITY;
    List<ColumnGeneration> kept = new ArrayList<>();
    for (ColumnGeneration child : children) {
      child.converge(cutoff(), tolerance(relaxation), Integer.getInteger("rounds", 8));
      if (child.bound() >= cutoff()) {
        closed = Math.min(closed, child.bound());
      } else {
        child.shrink(KEPT_COLUMNS);
        kept.add(child);
      }
    }
    if (Boolean.getBoolean("real") && !children.isEmpty()) {
      trials.add(
          new Trial(chosen, gain(relaxation, children.get(0)), gain(relaxation, children.get(1))));
    }
    return new Expansion(kept, closed, trials, plan);
  }

  private List<Branching> candidates(ColumnGeneration relaxation) {
    record Ranked(Branching branching, double score) {}
    return FractionalSchedule.allFractional(search, relaxation).stream()
        .flatMap(
            mix ->
                Branchings.of(search.problem, mix, relaxation.restriction(mix.product())).stream())
        .map(branching -> new Ranked(branching, score(pseudoCosts.estimate(branching), relaxation)))
        .sorted(Comparator.comparingDouble(ranked -> -ranked.score))
        .map(Ranked::branching)
        .toList();
  }

  /** The node under a restriction, with only the restricted product priced. */
  private ColumnGeneration child(
      ColumnGeneration parent, Branching branching, Restriction restriction) {
    ColumnGeneration child = new ColumnGeneration(parent);
    int product = branching.key().product();
    child.restrict(product, restriction);
    for (int round = 0; round < Integer.getInteger("sb", 1); round++) {
      double saving = child.price(product);
      if (child.bound() == Double.POSITIVE_INFINITY || (round > 0 && saving == 0)) {
        break;
      }
      child.solveMaster();
    }
    return child;
  }

  private double gain(ColumnGeneration parent, ColumnGeneration child) {
    double most = Math.min(cutoff() - parent.bound(), 0.1 * Math.abs(parent.cost()) + 1);
    return Math.max(0, Math.min(most, Math.max(child.bound(), child.cost()) - parent.cost()));
  }

  private double score(Trial trial, ColumnGeneration relaxation) {
    double least = 1e-7 * (1 + Math.abs(relaxation.cost()));
    return Math.max(least, trial.down()) * Math.max(least, trial.up());
  }
}
