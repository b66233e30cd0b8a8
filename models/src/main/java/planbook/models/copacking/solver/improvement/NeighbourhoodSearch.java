package planbook.models.copacking.solver.improvement;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.solver.column.Column;
import planbook.models.copacking.solver.column.Restriction;
import planbook.models.copacking.solver.diving.Dive;
import planbook.models.copacking.solver.master.ColumnGeneration;
import planbook.models.copacking.solver.rounding.CandidatePlan;
import planbook.models.copacking.solver.state.Incumbent;
import planbook.models.copacking.solver.state.SearchState;

/**
 * Improves the best plan by dives that keep most of it, and decide a few products or weeks anew.
 */
public final class NeighbourhoodSearch {
  /** What a dive decides anew. */
  private enum Neighbourhood {
    /**
     * The sites of some products, above all of those that the root LP has elsewhere; and all
     * releases.
     */
    SITES,
    /**
     * Everything about a few products. The others keep their releases, and adjust the quantities.
     */
    PRODUCTS,
    /** The releases of a few weeks, at the same sites. */
    WEEKS,
    /** The same, at any site. */
    WEEKS_AND_SITES
  }

  /** Fixed, and not the number of cores, so that every machine makes the same dives. */
  private static final int DIVES_AT_ONCE = 4;

  private static final int PRICING_ROUNDS = 6;

  private final SearchState search;
  private final ColumnGeneration root;
  private final SplittableRandom seeds;
  private final List<Neighbourhood> turns;
  private int dives;

  public NeighbourhoodSearch(SearchState search, ColumnGeneration root) {
    this.search = search;
    this.root = root;
    seeds = new SplittableRandom(search.limits().seed());
    turns =
        search.problem.sites().size() > 1 && !search.problem.rules().fixedAllocation()
            ? List.of(
                Neighbourhood.SITES,
                Neighbourhood.PRODUCTS,
                Neighbourhood.SITES,
                Neighbourhood.WEEKS,
                Neighbourhood.SITES,
                Neighbourhood.PRODUCTS,
                Neighbourhood.SITES,
                Neighbourhood.WEEKS_AND_SITES)
            : List.of(Neighbourhood.PRODUCTS, Neighbourhood.WEEKS);
  }

  public void step() {
    List<Map.Entry<Neighbourhood, SplittableRandom>> starts =
        Stream.generate(() -> Map.entry(turns.get(dives++ % turns.size()), seeds.split()))
            .limit(DIVES_AT_ONCE)
            .toList();
    starts.parallelStream()
        .map(start -> dive(start.getKey(), start.getValue()))
        .toList()
        .forEach(plan -> plan.ifPresent(CandidatePlan::submit));
    search.report("Improving the plan");
  }

  private Optional<CandidatePlan> dive(Neighbourhood neighbourhood, SplittableRandom random) {
    ColumnGeneration relaxation = new ColumnGeneration(root);
    search.best().ifPresent(plan -> restrict(relaxation, plan, neighbourhood, random));
    return new Dive(search, relaxation, random, search.bestCost()).run();
  }

  private void restrict(
      ColumnGeneration relaxation,
      Incumbent plan,
      Neighbourhood neighbourhood,
      SplittableRandom random) {
    double freed =
        search.isLarge() ? 0.2 : Math.min(0.6, random.nextDouble(2, 16) / search.products());
    double freedIfDisputed = random.nextDouble(0.15, 0.7);
    int length = random.nextInt(2, 6);
    int from = random.nextInt(1 - length, search.problem.horizon());
    IntPredicate keptWeek = week -> week < from || week >= from + length;
    for (int p = 0; p < search.products(); p++) {
      ProductProblem product = search.problem.product(p);
      Column column = plan.columns().get(p);
      Restriction none = root.restriction(p);
      Restriction sites = KeptSites.of(search, p, column);
      double draw = random.nextDouble();
      relaxation.restrict(
          p,
          switch (neighbourhood) {
            case SITES -> draw < (isDisputed(p, sites) ? freedIfDisputed : 0.25) ? none : sites;
            case PRODUCTS ->
                draw < freed
                    ? none
                    : sites.toReleasesOf(search.problem, product, column.schedule(), week -> true);
            case WEEKS -> sites.toReleasesOf(search.problem, product, column.schedule(), keptWeek);
            case WEEKS_AND_SITES ->
                none.toReleasesOf(search.problem, product, column.schedule(), keptWeek);
          });
      relaxation.add(p, column);
    }
    relaxation.converge(plan.cost(), 1e-4 * plan.cost(), PRICING_ROUNDS);
  }

  private boolean isDisputed(int product, Restriction sites) {
    return root.mix(product).stream()
        .anyMatch(
            part ->
                Double.isInfinite(
                    sites.costOf(search.problem, search.problem.product(product), part.item())));
  }
}
