package planbook.models.copacking.solver.branching;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.Stream;
import planbook.models.copacking.solver.branching.PseudoCosts.Trial;
import planbook.models.copacking.solver.diving.Dive;
import planbook.models.copacking.solver.master.ColumnGeneration;
import planbook.models.copacking.solver.rounding.CandidatePlan;
import planbook.models.copacking.solver.rounding.Rounding;
import planbook.models.copacking.solver.state.SearchState;

/**
 * Raises the lower bound by branching, always at the nodes with the lowest bounds. Some nodes also
 * dive for a plan.
 */
public final class BranchAndPrice {
  /** Fixed, and not the number of cores, so that every machine grows the same tree. */
  private static final int NODES_AT_ONCE = 8;

  /** Each open node holds about a kilobyte for each product. */
  private static final long MOST_OPEN_SETS = 500_000;

  private static final int NODES_PER_DIVE = 16;
  private static final int KEPT_COLUMNS = 14;
  private static final int PRICING_ROUNDS = 8;
  private static final int ROUNDS_TO_CLOSE = 100;

  /** A node with fewer ways to branch is nearly a plan, and is rounded. */
  private static final int FEW_BRANCHINGS = 10;

  private record Node(ColumnGeneration relaxation, int depth, long number) {}

  /**
   * @param closedBound holds for what the children leave out of the node
   */
  private record Expansion(
      List<ColumnGeneration> children,
      double closedBound,
      List<Trial> trials,
      Optional<CandidatePlan> plan) {
    static Expansion leaf(ColumnGeneration relaxation, Optional<CandidatePlan> plan) {
      return new Expansion(List.of(), relaxation.bound(), List.of(), plan);
    }
  }

  private final SearchState search;
  private final PseudoCosts pseudoCosts = new PseudoCosts();
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(
          Comparator.<Node>comparingDouble(node -> node.relaxation.bound())
              .thenComparingLong(node -> -node.number));
  private double closedBound = Double.POSITIVE_INFINITY;
  private long nodes;

  /** The root stays as it is. */
  public BranchAndPrice(SearchState search, ColumnGeneration root) {
    this.search = search;
    open.add(new Node(root, 0, nodes++));
  }

  /** True when no node is left, or the memory that the tree may take is used up. */
  public boolean isExhausted() {
    return open.isEmpty()
        || (long) open.size() * (search.products() + search.resources.count() / 10)
            > MOST_OPEN_SETS;
  }

  /** Expands a few nodes side by side. */
  public void step() {
    expandBest(Math.min(NODES_AT_ONCE, 2 + open.size() / 4));
  }

  /** Expands one node, for a search that runs beside others. */
  public void stepAlone() {
    expandBest(1);
  }

  private void expandBest(int count) {
    List<Node> batch = Stream.generate(open::remove).limit(Math.min(count, open.size())).toList();
    List<Expansion> expansions =
        (batch.size() > 1 ? batch.parallelStream() : batch.stream()).map(this::expand).toList();
    for (int i = 0; i < batch.size(); i++) {
      Expansion expansion = expansions.get(i);
      expansion.trials.forEach(pseudoCosts::record);
      expansion.plan.ifPresent(CandidatePlan::submit);
      closedBound = Math.min(closedBound, expansion.closedBound);
      for (ColumnGeneration child : expansion.children) {
        open.add(new Node(child, batch.get(i).depth + 1, nodes++));
      }
    }
    double bound =
        Math.min(
            closedBound,
            open.isEmpty() ? Double.POSITIVE_INFINITY : open.element().relaxation.bound());
    search.raiseBound(Math.min(bound, search.bestCost()));
    search.report("Improving the plan");
  }

  /** A node at or above this needs no more work. */
  private double cutoff() {
    return search
        .best()
        .map(plan -> search.costToProve() - 0.99 * search.allowedGap(plan.cost()))
        .orElse(Double.POSITIVE_INFINITY);
  }

  private Expansion expand(Node node) {
    ColumnGeneration relaxation = node.relaxation;
    if (relaxation.bound() >= cutoff() || search.isInterrupted()) {
      return Expansion.leaf(relaxation, Optional.empty());
    }
    StrongBranching branching = new StrongBranching(search, relaxation, pseudoCosts, cutoff());
    if (branching.candidates() == 0 || relaxation.violatedRows().length > 0) {
      // The node may be a plan, or have none. Only full precision can tell.
      relaxation = new ColumnGeneration(relaxation);
      relaxation.dropShortcuts();
      relaxation.converge(cutoff(), 0, ROUNDS_TO_CLOSE);
      if (relaxation.bound() >= cutoff()
          || (relaxation.violatedRows().length > 0 && !relaxation.raisePenalties())) {
        return Expansion.leaf(relaxation, Optional.empty());
      }
      branching = new StrongBranching(search, relaxation, pseudoCosts, cutoff());
    }
    Optional<CandidatePlan> plan = Optional.empty();
    if (branching.candidates() < FEW_BRANCHINGS) {
      plan = Rounding.of(search, relaxation);
    } else if (node.number % NODES_PER_DIVE == 0) {
      plan = new Dive(search, new ColumnGeneration(relaxation), null, search.bestCost()).run();
    }
    List<ColumnGeneration> children = branching.children(node.depth);
    return children.isEmpty()
        ? Expansion.leaf(relaxation, plan)
        : bound(children, tolerance(relaxation), branching.trials(), plan);
  }

  /**
   * A small share of the node's gap, since a sharper bound costs rounds that more nodes would use
   * better.
   */
  private double tolerance(ColumnGeneration relaxation) {
    double size = Math.abs(relaxation.bound());
    return Math.max(
        1e-7 * size, 0.02 * Math.min(0.05 * size, search.bestCost() - relaxation.bound()));
  }

  private Expansion bound(
      List<ColumnGeneration> children,
      double tolerance,
      List<Trial> trials,
      Optional<CandidatePlan> plan) {
    double closed = Double.POSITIVE_INFINITY;
    List<ColumnGeneration> kept = new ArrayList<>();
    for (ColumnGeneration child : children) {
      child.converge(cutoff(), tolerance, PRICING_ROUNDS);
      if (child.bound() >= cutoff()) {
        closed = Math.min(closed, child.bound());
      } else {
        child.shrink(KEPT_COLUMNS);
        kept.add(child);
      }
    }
    return new Expansion(kept, closed, trials, plan);
  }
}
