package planbook.models.copacking.solver.improvement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.solver.column.Schedule;
import planbook.models.copacking.solver.master.ColumnGeneration;
import planbook.models.copacking.solver.rounding.CandidatePlan;
import planbook.models.copacking.solver.rounding.Replanning;
import planbook.models.copacking.solver.state.SearchState;

/**
 * Improves a plan one product at a time, always by the one that gains most for each line that it
 * changes.
 */
public final class CheapestChanges {
  /** Only this many products are tried: those that are furthest from their LP solution. */
  private static final int PRODUCTS = 16;

  private record Option(CandidatePlan plan, double gainPerLine) {}

  private final SearchState search;
  private final ColumnGeneration root;
  private final List<SearchState> variants;

  /**
   * @param variants of the search, with the change costs under which to plan a product anew
   */
  public CheapestChanges(SearchState search, ColumnGeneration root, List<SearchState> variants) {
    this.search = search;
    this.root = root;
    this.variants = variants;
  }

  /** Empty when no product gains. */
  public Optional<CandidatePlan> step(CandidatePlan start) {
    CandidatePlan plan = CandidatePlan.of(search, start::schedule);
    double[] loss =
        IntStream.range(0, search.products())
            .mapToDouble(
                p ->
                    plan.column(p).pricedCost(root.prices())
                        - root.mix(p).get(0).item().pricedCost(root.prices()))
            .toArray();
    List<Integer> products =
        IntStream.range(0, loss.length)
            .filter(p -> loss[p] > 1e-6)
            .boxed()
            .sorted(Comparator.comparingDouble(p -> -loss[p]))
            .limit(PRODUCTS)
            .toList();
    double[] prices = root.allPrices().marginal();
    List<Option> options = new ArrayList<>();
    for (SearchState variant : variants) {
      CandidatePlan priced = CandidatePlan.of(variant, plan::schedule);
      options.addAll(
          products.parallelStream()
              .map(
                  product -> {
                    CandidatePlan trial = priced.copy();
                    new Replanning(variant, trial, prices).improve(product);
                    return option(plan, product, trial.schedule(product));
                  })
              .toList());
    }
    return options.stream()
        .filter(option -> option.gainPerLine > 1e-6)
        .max(Comparator.comparingDouble(Option::gainPerLine))
        .map(Option::plan);
  }

  private Option option(CandidatePlan plan, int product, Schedule schedule) {
    CandidatePlan changed = plan.copy();
    changed.set(product, search.column(product, schedule));
    ProductProblem own = search.problem.product(product);
    return new Option(
        changed,
        (plan.cost() - changed.cost())
            / Math.max(0.5, schedule.changes(own) - plan.schedule(product).changes(own)));
  }
}
