package planbook.models.copacking.solver.improvement;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.solver.master.LagrangianBound;
import planbook.models.copacking.solver.rounding.CandidatePlan;
import planbook.models.copacking.solver.rounding.Replanning;
import planbook.models.copacking.solver.state.SearchState;

/**
 * Improves a plan one product at a time, by the one that gains most for each line that it changes.
 */
public final class CheapestChanges {
  /** Only this many products are tried: those that are furthest from their cheapest schedule. */
  private static final int PRODUCTS = 16;

  /** Fixed, and not the number of cores, so that every machine makes the same choice. */
  private static final int AT_ONCE = 2;

  /**
   * An option that changes no more lines than this and meets the target ends the search for a
   * better one.
   */
  private static final int FEW_LINES = 3;

  private record Option(CandidatePlan plan, int lines, double gainPerLine) {}

  private final SearchState search;
  private final LagrangianBound bound;
  private final List<SearchState> variants;

  /**
   * @param variants of the search, with the change costs under which to plan a product anew
   */
  public CheapestChanges(SearchState search, LagrangianBound bound, List<SearchState> variants) {
    this.search = search;
    this.bound = bound;
    this.variants = variants;
  }

  /** Empty when no product gains. */
  public Optional<CandidatePlan> step(CandidatePlan start) {
    CandidatePlan plan = CandidatePlan.of(search, start::schedule);
    double[] loss =
        IntStream.range(0, search.products())
            .mapToDouble(
                p -> plan.column(p).pricedCost(bound.prices().duals()) - bound.cheapest()[p])
            .toArray();
    List<Integer> products =
        IntStream.range(0, loss.length)
            .filter(p -> loss[p] > 1e-6)
            .boxed()
            .sorted(Comparator.comparingDouble(p -> -loss[p]))
            .limit(PRODUCTS)
            .toList();
    List<Option> options = new ArrayList<>();
    for (SearchState variant : variants) {
      CandidatePlan priced = CandidatePlan.of(variant, plan::schedule);
      for (int first = 0; first < products.size(); first += AT_ONCE) {
        options.addAll(
            products.subList(first, Math.min(products.size(), first + AT_ONCE)).parallelStream()
                .map(product -> option(plan, variant, priced.copy(), product))
                .toList());
        Optional<CandidatePlan> enough =
            best(
                options.stream()
                    .filter(
                        option ->
                            option.lines <= FEW_LINES && search.meetsTarget(option.plan.cost())));
        if (enough.isPresent()) {
          return enough;
        }
      }
    }
    return best(options.stream());
  }

  private static Optional<CandidatePlan> best(Stream<Option> options) {
    return options
        .filter(option -> option.gainPerLine > 1e-6)
        .max(Comparator.comparingDouble(Option::gainPerLine))
        .map(Option::plan);
  }

  private Option option(CandidatePlan plan, SearchState variant, CandidatePlan trial, int product) {
    new Replanning(variant, trial, bound.prices().marginal()).improve(product);
    CandidatePlan changed = plan.copy();
    changed.set(product, search.column(product, trial.schedule(product)));
    ProductProblem own = search.problem.product(product);
    int lines = trial.schedule(product).changes(own) - plan.schedule(product).changes(own);
    return new Option(changed, lines, (plan.cost() - changed.cost()) / Math.max(0.5, lines));
  }
}
