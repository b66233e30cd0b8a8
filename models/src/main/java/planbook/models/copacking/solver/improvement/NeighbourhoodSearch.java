package planbook.models.copacking.solver.improvement;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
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
  /** Fixed, and not the number of cores, so that every machine makes the same dives. */
  private static final int DIVES_AT_ONCE = 4;

  private final SearchState search;
  private final ColumnGeneration root;
  private final SplittableRandom seeds;
  public final int[] stats = new int[8];

  public NeighbourhoodSearch(SearchState search, ColumnGeneration root) {
    this.search = search;
    this.root = root;
    seeds = new SplittableRandom(search.limits().seed());
  }

  public void step() {
    List<SplittableRandom> randoms = Stream.generate(seeds::split).limit(DIVES_AT_ONCE).toList();
    randoms.parallelStream()
        .map(this::diveAgain)
        .toList()
        .forEach(plan -> plan.ifPresent(CandidatePlan::submit));
    search.report("Improving the plan");
  }

  private Optional<CandidatePlan> diveAgain(SplittableRandom random) {
    ColumnGeneration relaxation = new ColumnGeneration(root);
    Incumbent plan = search.best().orElse(null);
    String kinds = System.getProperty("kinds", "0123");
    int kind = kinds.charAt(random.nextInt(kinds.length())) - 48;
    if (plan != null) {
      double free =
          Math.min(
              0.6,
              random.nextDouble(2, 16) / search.products() + (search.products() > 200 ? 0.2 : 0));
      int length = random.nextInt(2, 6);
      int from = random.nextInt(1 - length, search.problem.horizon());
      for (int p = 0; p < search.products(); p++) {
        ProductProblem product = search.problem.product(p);
        Column column = plan.columns().get(p);
        Restriction none = relaxation.restriction(p);
        Restriction sites = KeptSites.of(search, p, column);
        boolean chosen = random.nextDouble() < free;
        relaxation.restrict(
            p,
            switch (kind) {
              case 0 -> chosen ? none : sites;
              case 1 ->
                  chosen
                      ? none
                      : sites.toReleasesOf(
                          search.problem, product, column.schedule(), week -> true);
              case 2 ->
                  sites.toReleasesOf(
                      search.problem,
                      product,
                      column.schedule(),
                      week -> week < from || week >= from + length);
              default ->
                  none.toReleasesOf(
                      search.problem,
                      product,
                      column.schedule(),
                      week -> week < from || week >= from + length);
            });
        relaxation.add(p, column);
      }
      relaxation.converge(search.bestCost(), 1e-4 * search.bestCost(), 6);
    }
    Optional<CandidatePlan> found = new Dive(search, relaxation, random, search.bestCost()).run();
    stats[kind]++;
    if (found.isPresent() && found.get().cost() < search.bestCost() - 0.01) {
      stats[4 + kind]++;
    }
    return found;
  }
}
