package planbook.models.copacking.study.backtest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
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
import planbook.models.copacking.input.LastPlan;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.input.UnitCosts;
import planbook.models.copacking.input.learning.LearnedDemand;
import planbook.models.copacking.problem.CostPart;
import planbook.models.copacking.problem.PlannedRelease;
import planbook.models.copacking.problem.StockWeek;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.result.CheckedPlan;
import planbook.models.copacking.result.ExpectedService;
import planbook.models.copacking.result.MaterialPlan;
import planbook.models.copacking.result.PlanChange;
import planbook.models.copacking.study.cycle.ClosedWeek;
import planbook.models.copacking.study.cycle.CostSummary;

/**
 * Weeks that were each planned with what was known then, and then met their final orders.
 *
 * @param weeks fewer than the window has if the run was stopped or a week had no plan
 * @param failure why the run ended at a week without a plan
 * @param hasLaterDemand for each product, whether any was in sight at the end
 */
public record Backtest(
    CopackingInput start,
    Window window,
    List<PlannedWeek> weeks,
    boolean[] hasLaterDemand,
    Optional<PlanFailure> failure) {

  /**
   * A week, with how well its plan was proven and, if asked for, what service it expected.
   *
   * @param toCome by product, all that its plan has arriving in later weeks
   * @param changes on the plan of the week before
   */
  public record PlannedWeek(
      ClosedWeek closed,
      double gap,
      StopReason stopReason,
      Optional<ExpectedService> expected,
      double[] toCome,
      Changes changes) {}

  /** Changed lines, in the {@link PlanChange#NEAR_WEEKS near weeks} and in all. */
  public record Changes(long near, long all) {}

  /**
   * Runs the weeks of the window, from the input's stock, sites and releases. The limits hold for
   * each week's plan, and none starts from the one before.
   */
  public static Backtest run(
      CopackingInput input, Window window, SolveLimits limits, SolveMonitor monitor) {
    return run(input, window, limits, monitor, false);
  }

  /**
   * The same as a planner would: each plan starts from the one before. It also records the service
   * that each expected.
   */
  public static Backtest runAsAPlanner(
      CopackingInput input, Window window, SolveLimits limits, SolveMonitor monitor) {
    return run(input, window, limits, monitor, true);
  }

  private static Backtest run(
      CopackingInput input,
      Window window,
      SolveLimits limits,
      SolveMonitor monitor,
      boolean asAPlanner) {
    List<PlannedWeek> weeks = new ArrayList<>();
    Optional<PlanFailure> failure = Optional.empty();
    CopackingInput state = input.in(window.from());
    while (weeks.size() < window.weeks() && failure.isEmpty() && !monitor.stopRequested()) {
      monitor.report(
          Progress.step(
              "Backtesting week " + (weeks.size() + 1) + " of " + window.weeks(),
              (double) weeks.size() / window.weeks()));
      try {
        PlannedWeek week = planAndClose(state, limits, monitor.silent(), asAPlanner);
        weeks.add(week);
        state =
            asAPlanner ? week.closed().next() : week.closed().next().withLastPlan(LastPlan.NONE);
      } catch (InfeasibleException | TimeoutException | StoppedException noPlan) {
        failure = Optional.of(PlanFailure.of(state.currentWeek(), noPlan));
      }
    }
    return new Backtest(input.in(window.from()), window, weeks, laterDemand(state), failure);
  }

  private static PlannedWeek planAndClose(
      CopackingInput state, SolveLimits limits, SolveMonitor monitor, boolean asAPlanner)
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
    List<PlanChange> changes = PlanChange.all(problem, plan.solution().releases());
    List<Release> lines =
        plan.solution().releases().stream()
            .map(
                line ->
                    new Release(
                        line.product(),
                        line.site(),
                        now.plus(line.week()),
                        (double) line.quantity()))
            .toList();
    return new PlannedWeek(
        ClosedWeek.of(
            state
                .withLastPlan(LastPlan.of(now, problem.horizon(), lines))
                .withReleased(released)
                .withMaterials(
                    MaterialPlan.all(state, plan.solution().releases()).stream()
                        .map(material -> material.afterOrdering(now))
                        .toList())),
        plan.gap(),
        plan.solution().stopReason(),
        asAPlanner
            ? Optional.of(ExpectedService.of(state, problem.demandToJudgeBy(state), plan))
            : Optional.empty(),
        plan.evaluation().stock().stream()
            .mapToDouble(stock -> stock.stream().skip(1).mapToDouble(StockWeek::arrivals).sum())
            .toArray(),
        new Changes(
            changes.stream().filter(PlanChange::isNear).count(),
            changes.stream().filter(PlanChange::counts).count()));
  }

  private static boolean[] laterDemand(CopackingInput after) {
    double[][] demand =
        LearnedDemand.announced(
            after.in(after.currentWeek().plus(-1)), CopackingInput.EXCESS_WEEKS + 1);
    boolean[] any = new boolean[demand.length];
    for (int product = 0; product < any.length; product++) {
      any[product] = Arrays.stream(demand[product]).skip(1).anyMatch(units -> units > 0);
    }
    return any;
  }

  /** The same weeks, with the excess judged by what the other backtest had in sight at its end. */
  Backtest withLaterDemandOf(Backtest other) {
    return new Backtest(start, window, weeks, other.hasLaterDemand, failure);
  }

  /** A product's closing stock, if it is left without demand. */
  public double excess(int product) {
    return hasLaterDemand[product]
        ? 0
        : weeks.get(weeks.size() - 1).closed().stock().get(product).closing();
  }

  /**
   * What still waits at the end, and the last plan does not make either. It counts as lost. The
   * rest of the backlog counts as stock used.
   */
  public double unserved(int product) {
    PlannedWeek last = weeks.get(weeks.size() - 1);
    return Math.max(0, last.closed().stock().get(product).backlog() - last.toCome[product]);
  }

  /** A product's units that were lost after the warm-up, or are left unserved at the end. */
  public double lost(int product) {
    return stockOf(product).lost() + unserved(product);
  }

  /** The weeks after the warm-up. */
  public List<ClosedWeek> counted() {
    return weeks.stream().skip(window.warmUp()).map(PlannedWeek::closed).toList();
  }

  /**
   * Of the weeks after the warm-up, of which there must be some, with the excess and the unserved
   * backlog at the end.
   */
  public CostSummary costs() {
    List<Product> products = start.products();
    double excessCost =
        IntStream.range(0, products.size())
            .mapToDouble(product -> excess(product) * products.get(product).costs().excess())
            .sum();
    Map<CostPart, Double> atTheEnd = new EnumMap<>(CostPart.class);
    for (int product = 0; product < products.size(); product++) {
      UnitCosts unit = products.get(product).costs();
      if (unserved(product) > 0) {
        atTheEnd.merge(CostPart.LOST_SALES, unserved(product) * unit.lostSale(), Double::sum);
        atTheEnd.merge(
            CostPart.BACKORDERS, -unserved(product) * unit.backorder().orElseThrow(), Double::sum);
      }
    }
    return counted().stream()
        .map(ClosedWeek::costs)
        .reduce(new CostSummary(atTheEnd, excessCost, 0, 0), CostSummary::plus);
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
    return IntStream.range(0, before.length)
        .mapToDouble(
            p ->
                (before[p] - after[p] - unserved(p) + excess(p))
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

  /**
   * The fill rate of each week, as predicted by the plans whose releases decided it. Only the
   * volumes of the summaries are filled in. The backtest must have been run as a planner would.
   */
  public List<CostSummary> expectedService() {
    double[] demanded = new double[weeks.size()];
    double[] lost = new double[weeks.size()];
    int[] firstOpen = new int[start.products().size()];
    for (int now = 0; now < weeks.size(); now++) {
      List<ExpectedService.ProductService> products =
          weeks.get(now).expected().orElseThrow().products();
      for (int p = 0; p < firstOpen.length; p++) {
        ExpectedService.ProductService own = products.get(p);
        for (;
            firstOpen[p] <= Math.min(weeks.size() - 1, now + own.decidedWeek());
            firstOpen[p]++) {
          demanded[firstOpen[p]] +=
              own.product().volumePerUnit() * own.demand()[firstOpen[p] - now];
          lost[firstOpen[p]] += own.product().volumePerUnit() * own.lost()[firstOpen[p] - now];
        }
      }
    }
    return IntStream.range(0, weeks.size())
        .mapToObj(week -> new CostSummary(Map.of(), 0, demanded[week], lost[week]))
        .toList();
  }

  /** Of the weeks after the warm-up. */
  public double expectedFillRate() {
    return expectedService().stream()
        .skip(window.warmUp())
        .reduce(CostSummary.EMPTY, CostSummary::plus)
        .fillRate();
  }

  public boolean isComplete() {
    return weeks.size() == window.weeks()
        && weeks.stream().noneMatch(week -> week.stopReason() == StopReason.STOPPED);
  }
}
