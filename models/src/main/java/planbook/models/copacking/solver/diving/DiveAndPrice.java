package planbook.models.copacking.solver.diving;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import planbook.models.copacking.solver.master.ColumnGeneration;
import planbook.models.copacking.solver.rounding.CandidatePlan;
import planbook.models.copacking.solver.rounding.Rounding;
import planbook.models.copacking.solver.state.SearchState;

/**
 * Runs column generation for the lower bound, and then dives for plans until they stop improving.
 */
public final class DiveAndPrice {
  private static final int MAX_ROUNDS = 200;

  /** Pricing ignores part shifts while a round still finds savings of this share of the cost. */
  private static final double RELAXED_SAVING = 0.02;

  /** The first dive builds a plan after this many steps, and doubles the number each time. */
  private static final int FIRST_STEPS = 5;

  private static final int MOST_STEPS = 20;

  /** Fixed, and not the number of cores, so that every machine makes the same dives. */
  private static final int DIVES_AT_ONCE = 4;

  /** A round of dives counts as a failure when it closes less than this share of the gap. */
  private static final double WORTHWHILE_GAIN = 0.02;

  private final SearchState search;
  private final ColumnGeneration root;

  public DiveAndPrice(SearchState search) {
    this.search = search;
    root = new ColumnGeneration(search);
  }

  /** The dual price of each capacity row at the root. */
  public double[] prices() {
    return root.prices();
  }

  public void run() {
    proveBound();
    firstPlan();
    improve();
  }

  private void proveBound() {
    root.price(product -> true, true);
    root.takeCheapest();
    boolean relaxed = true;
    for (int round = 0; round < MAX_ROUNDS && !search.isInterrupted(); round++) {
      if (!root.solveMaster(2 * search.products())) {
        return;
      }

      search.raiseBound(root.cost() - root.price(product -> true, relaxed));
      search.report("Pricing capacity");
      boolean closeEnough =
          root.cost() - search.lowerBound() <= 0.02 * search.limits().targetGap() * root.cost();
      double saving = root.knownSaving();
      if (closeEnough || (!relaxed && saving <= 1e-6 * root.cost())) {
        return;
      }
      relaxed &= saving > RELAXED_SAVING * root.cost();
    }
  }

  private void firstPlan() {
    Dive dive = new Dive(search, root, null);
    for (int steps = FIRST_STEPS; steps <= MOST_STEPS; steps *= 2) {
      boolean settled = dive.fixSites(steps, search.bestCost());
      dive.plan(search.bestCost()).ifPresent(CandidatePlan::submit);
      search.report("Building a plan");
      if (settled || search.isDone()) {
        break;
      }
    }
    if (search.best().isEmpty()
        || (!search.meetsTarget(search.bestCost()) && search.isInterrupted())) {
      Rounding.of(search, root).ifPresent(CandidatePlan::submit);
      Rounding.of(search, new ColumnGeneration(search)).ifPresent(CandidatePlan::submit);
    }
  }

  private void improve() {
    SplittableRandom seeds = new SplittableRandom(search.limits().seed());
    // Small problems have the widest gaps and the quickest dives, so they get more tries.
    int patience = Math.max(2, Math.min(10, 1000 / Math.max(1, search.products())));
    for (int fruitless = 0; fruitless < patience && !search.isDone(); ) {
      double before = search.bestCost();
      List<SplittableRandom> randoms = Stream.generate(seeds::split).limit(DIVES_AT_ONCE).toList();
      randoms.parallelStream()
          .map(this::diveAgain)
          .toList()
          .forEach(plan -> plan.ifPresent(CandidatePlan::submit));
      search.report("Improving the plan");
      boolean gained =
          before - search.bestCost() > WORTHWHILE_GAIN * (search.bestCost() - search.lowerBound());
      fruitless = gained ? 0 : fruitless + 1;
    }
  }

  /** Keeps a random share of the products where the best plan has them, and dives for the rest. */
  private Optional<CandidatePlan> diveAgain(SplittableRandom random) {
    Dive dive = new Dive(search, root, random);
    double kept = random.nextDouble(0.3, 0.9);
    search.best().ifPresent(plan -> dive.startFrom(plan, product -> random.nextDouble() < kept));
    dive.fixSites(MOST_STEPS, search.bestCost());
    return dive.plan(search.bestCost());
  }
}
