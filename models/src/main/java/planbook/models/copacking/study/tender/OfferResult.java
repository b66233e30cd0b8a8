package planbook.models.copacking.study.tender;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import planbook.models.InfeasibleException;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.StopReason;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.input.UnitCosts;
import planbook.models.copacking.problem.Evaluation;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.result.CheckedPlan;
import planbook.models.copacking.study.backtest.Backtest;
import planbook.models.copacking.study.cycle.ClosedWeek;
import planbook.models.copacking.study.cycle.CostSummary;

/**
 * How an offer did on one demand path.
 *
 * @param stockUsed see {@link Backtest#stockUsed}
 * @param gap the largest proven gap of its plans
 * @param atTodaysPrices what its production would have cost at today's rates
 * @param moves the displaced products that it made
 * @param timedOut whether the time limit cut a plan short
 * @param productLosses each product's missed revenue and excess cost in a backtest
 */
public record OfferResult(
    CostSummary costs,
    double stockUsed,
    double gap,
    double atTodaysPrices,
    int moves,
    boolean timedOut,
    double[] productLosses,
    Workload workload) {

  public double total() {
    return costs.total() + stockUsed;
  }

  OfferResult withStockBeyond(OfferResult other) {
    return new OfferResult(
        costs,
        stockUsed - other.stockUsed,
        gap,
        atTodaysPrices,
        moves,
        timedOut,
        productLosses,
        workload);
  }

  /** One plan, with all its costs. */
  static OfferResult ofPlan(
      Offer offer, CopackingInput today, SolveLimits limits, SolveMonitor monitor)
      throws InfeasibleException, TimeoutException {
    WeeklyProblem problem = offer.problemIn(today);
    CheckedPlan plan = CheckedPlan.solve(problem, limits, monitor);
    Evaluation result = plan.evaluation();
    List<Release> releases =
        plan.solution().releases().stream()
            .map(
                line ->
                    new Release(
                        line.product(),
                        line.site(),
                        today.currentWeek().plus(line.week()),
                        (double) line.quantity()))
            .toList();
    return new OfferResult(
        new CostSummary(result.costs(), 0, 1, 1 - result.fillRate()),
        0,
        plan.gap(),
        atTodaysPrices(offer, today, releases),
        moves(offer, today, releases),
        plan.solution().stopReason() == StopReason.TIME_LIMIT,
        new double[0],
        Workload.of(
            offer, today.products().size(), releases, today.currentWeek(), problem.horizon()));
  }

  static OfferResult ofBacktest(Offer offer, CopackingInput today, Backtest backtest) {
    List<Backtest.PlannedWeek> weeks = backtest.weeks();
    List<ClosedWeek> counted = backtest.counted();
    List<Release> releases = counted.stream().flatMap(week -> week.releases().stream()).toList();
    return new OfferResult(
        backtest.costs(),
        backtest.stockUsed(today.products()),
        weeks.stream().mapToDouble(Backtest.PlannedWeek::gap).max().orElse(0),
        atTodaysPrices(offer, today, releases),
        moves(
            offer,
            today,
            weeks.stream().flatMap(week -> week.closed().releases().stream()).toList()),
        weeks.stream().anyMatch(week -> week.stopReason() == StopReason.TIME_LIMIT),
        IntStream.range(0, today.products().size())
            .mapToDouble(product -> productLosses(today, backtest, product))
            .toArray(),
        Workload.of(
            offer, today.products().size(), releases, counted.get(0).week(), counted.size()));
  }

  private static double productLosses(CopackingInput today, Backtest backtest, int product) {
    UnitCosts costs = today.products().get(product).costs();
    return backtest.lost(product) * costs.lostSale() + backtest.excess(product) * costs.excess();
  }

  /** Where the site has no rate today, that of the product's own site counts, or its lowest. */
  private static double atTodaysPrices(Offer offer, CopackingInput today, List<Release> releases) {
    double cost = 0;
    for (Release release : releases) {
      Product product = today.products().get(release.product());
      Offer.OfferedSite site = offer.sites().get(release.site());
      double price =
          product
              .rateAt(site.today())
              .or(product::usualRate)
              .map(Rate::unitCost)
              .orElseGet(() -> requireNonNull(site.quotes().get(release.product())).unitCost());
      cost += price * release.quantity();
    }
    return cost;
  }

  private static int moves(Offer offer, CopackingInput today, List<Release> releases) {
    return (int)
        releases.stream()
            .map(Release::product)
            .distinct()
            .filter(product -> offer.displaces(today, product))
            .count();
  }
}
