package planbook.models.copacking.study.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import planbook.models.InfeasibleException;
import planbook.models.Progress;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.StopReason;
import planbook.models.StoppedException;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.DatedQuantity;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.problem.PlannedRelease;
import planbook.models.copacking.problem.StockWeek;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.result.CheckedPlan;
import planbook.models.copacking.study.cycle.ClosedWeek;
import planbook.models.copacking.study.cycle.CostSummary;

/**
 * Weeks that were each planned with what was known then, and then met their final orders.
 *
 * @param weeks fewer than the window has if the run was stopped or a week had no plan
 * @param failure why the run ended at a week without a plan
 * @param excess the units of each product that are left without demand
 */
public record Backtest(
    CopackingInput start,
    Window window,
    List<PlannedWeek> weeks,
    double[] excess,
    Optional<PlanFailure> failure) {
  /** Stock is in excess when no demand is known for this many weeks. */
  public static final int EXCESS_WEEKS = 12;

  /** A week, with how well its plan was proven. */
  public record PlannedWeek(ClosedWeek closed, double gap, StopReason stopReason) {}

  /**
   * Runs the weeks of the window, from the input's stock, sites and releases. The limits hold for
   * each week's plan.
   */
  public static Backtest run(
      CopackingInput input, Window window, SolveLimits limits, SolveMonitor monitor) {
    List<PlannedWeek> weeks = new ArrayList<>();
    Optional<PlanFailure> failure = Optional.empty();
    CopackingInput state = input.in(window.from());
    while (weeks.size() < window.weeks() && failure.isEmpty() && !monitor.stopRequested()) {
      monitor.report(
          Progress.step(
              "Backtesting week " + (weeks.size() + 1) + " of " + window.weeks(),
              (double) weeks.size() / window.weeks()));
      try {
        PlannedWeek week = planAndClose(state, limits, monitor.silent());
        weeks.add(week);
        state = week.closed().next();
      } catch (InfeasibleException | TimeoutException | StoppedException noPlan) {
        failure = Optional.of(PlanFailure.of(state.currentWeek(), noPlan));
      }
    }
    return new Backtest(input.in(window.from()), window, weeks, excess(state), failure);
  }

  private static PlannedWeek planAndClose(
      CopackingInput state, SolveLimits limits, SolveMonitor monitor)
      throws InfeasibleException, TimeoutException {
    Week now = state.currentWeek();
    WeeklyProblem problem = new WeeklyProblem(state);
    CheckedPlan plan = CheckedPlan.solve(problem, limits, monitor);
    List<Release> released = new ArrayList<>(state.released());
    for (PlannedRelease release : plan.solution().releases()) {
      if (release.week() == 0 && problem.product(release.product()).firmQuantity(0) == 0) {
        released.add(
            new Release(release.product(), release.site(), now, (double) release.quantity()));
      }
    }
    return new PlannedWeek(
        ClosedWeek.of(state.withReleased(released)), plan.gap(), plan.solution().stopReason());
  }

  /** The stock of products for which no later demand was known in the last week. */
  private static double[] excess(CopackingInput after) {
    double[][] demand = after.in(after.currentWeek().plus(-1)).expectedDemand(EXCESS_WEEKS + 1);
    return IntStream.range(0, demand.length)
        .mapToDouble(
            product ->
                Arrays.stream(demand[product]).skip(1).anyMatch(units -> units > 0)
                    ? 0
                    : after.products().get(product).stock())
        .toArray();
  }

  /** The weeks after the warm-up. */
  public List<ClosedWeek> counted() {
    return weeks.stream().skip(window.warmUp()).map(PlannedWeek::closed).toList();
  }

  /** Of the weeks after the warm-up, of which there must be some, with the excess at the end. */
  public CostSummary costs() {
    List<Product> products = start.products();
    double excessCost =
        IntStream.range(0, excess.length)
            .mapToDouble(product -> excess[product] * products.get(product).costs().excess())
            .sum();
    return counted().stream()
        .map(ClosedWeek::costs)
        .reduce(new CostSummary(Map.of(), excessCost, 0, 0), CostSummary::plus);
  }

  /**
   * The value of the stock on hand or in transit after the warm-up, less that of the stock left
   * with demand at the end. The costs include neither.
   *
   * @param priced the products, whose usual rates value the units
   */
  public double stockUsed(List<Product> priced) {
    double[] before =
        position(window.warmUp() == 0 ? start : weeks.get(window.warmUp() - 1).closed().next());
    double[] after = position(weeks.get(weeks.size() - 1).closed().next());
    return IntStream.range(0, excess.length)
        .mapToDouble(
            p ->
                (before[p] - after[p] + excess[p])
                    * priced.get(p).usualRate().map(Rate::unitCost).orElse(0.0))
        .sum();
  }

  private static double[] position(CopackingInput state) {
    Week now = state.currentWeek();
    double[] units = state.products().stream().mapToDouble(Product::stock).toArray();
    for (DatedQuantity arrival : state.withReleased(state.pastReleases()).allArrivals()) {
      units[arrival.product()] += arrival.week().since(now) >= 0 ? arrival.quantity() : 0;
    }
    return units;
  }

  /** A product's weeks after the warm-up, added up. */
  public StockWeek stockOf(int product) {
    return weeks.stream()
        .skip(window.warmUp())
        .map(week -> week.closed().stock().get(product))
        .reduce(StockWeek.NOTHING, StockWeek::plus);
  }

  public boolean isComplete() {
    return weeks.size() == window.weeks()
        && weeks.stream().noneMatch(week -> week.stopReason() == StopReason.STOPPED);
  }
}
