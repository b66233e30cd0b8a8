package planbook.models.copacking.problem.risk;

import java.util.Arrays;
import java.util.stream.IntStream;
import planbook.models.PiecewiseLinear;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.input.UnitCosts;
import planbook.models.copacking.input.learning.Distribution;
import planbook.models.copacking.input.learning.ProductDemand;
import planbook.models.copacking.input.learning.WeekDemand;

/**
 * Works out one product's {@link DemandRisk}. The method is described in docs/learned-demand.md.
 */
final class RiskCosting {

  private final Product product;
  private final UnitCosts costs;
  private final ProductDemand learned;
  private final GaussianCopula copula;
  private final double[] demand;
  private final boolean carriesOn;

  /** The chance of no demand after the plan, and the demand to expect otherwise. */
  private final double neverSold;

  private final double laterDemand;
  private final double surchargeWaived;

  /** What a unit of buffer costs a week. */
  private final double holding;

  RiskCosting(
      Product product, ProductDemand learned, int weeks, GaussianCopula copula, boolean carriesOn) {
    this.carriesOn = carriesOn;
    this.product = product;
    this.learned = learned;
    this.copula = copula;
    costs = product.costs();
    // The surcharge stands for the risk that stock is never sold. For a buffer, the history and the
    // excess cost take over that job.
    double fromHistory = learned.week(Math.min(weeks - 1, learned.leadTime())).historyWeight();
    surchargeWaived = fromHistory * Math.min(costs.riskSurcharge(), costs.excess());
    holding = costs.stock() - surchargeWaived;
    demand =
        IntStream.range(0, weeks).mapToDouble(week -> plannedDemand(learned.week(week))).toArray();
    double units = 0;
    double none = 1;
    int known = learned.weeks().size();
    for (int week = weeks; week < weeks + CopackingInput.EXCESS_WEEKS; week++) {
      // The last four known weeks stand for those after them.
      Distribution later =
          learned.week(week < known ? week : known - 1 - (week - known) % 4).demand();
      units += later.mean();
      none *= 1 - later.chanceAbove(1e-6);
    }
    neverSold = none;
    laterDemand = none < 1 ? units / (1 - none) : 0;
  }

  /** Weeks that have only a small chance of orders get none, and that chance stays a risk. */
  private static double plannedDemand(WeekDemand week) {
    double mean = week.demand().mean();
    if (week.demand().isCertain()) {
      return Math.abs(mean - Math.rint(mean)) < 1e-6 ? Math.rint(mean) : mean;
    }
    if (!week.isExpected()) {
      return 0;
    }
    // Fractions multiply the states of the solver. Rounding errors must not turn 300 into 299.
    return Math.max(
        week.ordered(), mean < 10 ? Math.floor(4 * mean + 1e-6) / 4 : Math.floor(mean + 1e-6));
  }

  /**
   * @param inTransit what arrives whatever the plan does, by week
   */
  DemandRisk risk(double[] inTransit) {
    DemandRisk risk = DemandRisk.none(demand);
    if (learned.isUnseen() && Arrays.stream(demand).allMatch(units -> units == 0)) {
      risk.costs()[demand.length - 1] = excessCost();
      return risk;
    }
    double[] weights = lossWeights();
    StockDistribution stock = new StockDistribution(product, copula);
    double planned = product.stock();
    for (int week = 0; week < demand.length; week++) {
      Distribution due = learned.week(week).demand();
      double available = planned + inTransit[week];
      // Beyond this chance of a sale, a unit is far from paying for its holding.
      double negligible = Math.max(1e-9, 0.3 * holding / weights[week]);
      if (week < learned.shortestLeadTime()) {
        double missed = stock.serve(inTransit[week], due);
        double beyondPlan =
            (product.takesBackorders() ? stock.backlog() : missed)
                - Math.max(0, demand[week] - available);
        risk.costs()[week] = PiecewiseLinear.constant(shortageCost(week) * Math.max(0, beyondPlan));
        planned = product.carriedOver(available - demand[week]);
      } else if (week == learned.shortestLeadTime()) {
        Distribution taken = stock.shortOf(planned);
        if (!due.isCertain() || !taken.isCertain() || Math.abs(taken.mean()) > 1e-6) {
          risk.costs()[week] =
              cost(
                  week,
                  weights[week],
                  LossFunction.ofFirstWeek(due, taken, copula, available, negligible));
        }
      } else {
        Distribution taken = takenSinceRelease(week);
        if (!due.isCertain() || (due.mean() > 0 && !taken.isCertain())) {
          risk.costs()[week] =
              cost(
                  week,
                  weights[week],
                  LossFunction.ofLaterWeek(
                      demandAtRelease(week),
                      taken,
                      copula,
                      demand[week],
                      product.takesBackorders(),
                      negligible));
        }
      }
    }
    double[] buffer = Arrays.stream(risk.costs()).mapToDouble(this::buffer).toArray();
    int last = demand.length - 1;
    risk.costs()[last] = risk.costs()[last].plus(excessCost());
    return new DemandRisk(demand, risk.costs(), buffer, surchargeWaived);
  }

  /** The closing stock at which another unit no longer saves what it costs to hold. */
  private double buffer(PiecewiseLinear cost) {
    int piece = cost.pieceAt(0);
    while (-cost.slope(piece) > holding) {
      piece++;
    }
    return Math.max(0, cost.start(piece));
  }

  /** The week's demand, with the spread that it will have when its release is due. */
  private Distribution demandAtRelease(int week) {
    WeekDemand due = learned.week(week);
    Distribution error = due.errors().get(due.errors().size() - 1);
    return error.scaled(1, due.isExpected() ? due.demand().mean() : -error.quantile(0.5));
  }

  /** The sum of the errors of the weeks from a release to the week before its arrival. */
  private Distribution takenSinceRelease(int week) {
    int released = Math.max(0, week - learned.leadTime());
    double[] sums = new double[Distribution.SLICES];
    double deviations = 0;
    double variances = 0;
    for (int earlier = released; earlier < week; earlier++) {
      Distribution error = learned.week(earlier).errors().get(earlier - released);
      error.addTo(sums, 1);
      deviations += error.deviation();
      variances += error.deviation() * error.deviation();
    }
    if (deviations == 0) {
      return Distribution.ZERO;
    }
    // Adding quantiles assumes full correlation, so the sum is narrowed to the true variance.
    double correlation = copula.correlation();
    double deviation =
        Math.sqrt((1 - correlation) * variances + correlation * deviations * deviations);
    return new Distribution(sums).scaled(deviation / deviations, 0);
  }

  /**
   * What each week charges for a lost sale beyond the planned ones. Its unit stays in stock, so
   * that is the lost sale cost and a week's holding, less what the unit is worth in later weeks. A
   * unit that is only late is still needed, and costs one week's wait.
   */
  private double[] lossWeights() {
    double price =
        Math.min(
            costs.lostSale(), product.usualRate().map(Rate::unitCost).orElse(costs.lostSale()));
    double[] weights = new double[demand.length];
    double worth = (carriesOn ? (1 - neverSold) * price : 0) - costs.excess() * neverSold;
    for (int week = demand.length - 1; week >= 0; week--) {
      weights[week] =
          Math.max(
              1e-9,
              waits(week) ? shortageCost(week) + holding : costs.lostSale() + holding - worth);
      double needed = learned.week(week).demand().chanceAbove(1e-6);
      worth = needed * price + (1 - needed) * (worth - holding);
    }
    return weights;
  }

  private boolean waits(int week) {
    return product.takesBackorders() && week < demand.length - 1;
  }

  /** Per unit that is missing at the week's close. */
  private double shortageCost(int week) {
    return waits(week) ? costs.backorder().orElseThrow() : costs.lostSale();
  }

  /** From the loss by available stock to the cost by balance, without the planned lost sales. */
  private PiecewiseLinear cost(int week, double weight, PiecewiseLinear loss) {
    double[] levels = new double[loss.pieces() + 2];
    Arrays.setAll(
        levels, i -> i < loss.pieces() ? loss.start(i) : i == loss.pieces() ? 0 : demand[week]);
    Arrays.sort(levels);
    double[] values = new double[levels.length];
    double lift = 0;
    for (int i = 0; i < levels.length; i++) {
      double lost = Math.max(0, demand[week] - levels[i]);
      values[i] = weight * (loss.at(levels[i]) - lost);
      // The solver relies on no week costing less than nothing.
      lift = Math.max(lift, -values[i] - shortageCost(week) * lost);
    }
    PiecewiseLinear.Builder cost = new PiecewiseLinear.Builder();
    if (product.takesBackorders()) {
      // A larger backlog adds no further risk.
      cost.add(levels[0] - demand[week] - 1, values[0] + lift);
    }
    for (int i = 0; i < levels.length; i++) {
      cost.add(levels[i] - demand[week], values[i] + lift);
    }
    return cost.build(0);
  }

  /** On the last week's closing stock, for the chance that it is never sold. */
  private PiecewiseLinear excessCost() {
    return new PiecewiseLinear.Builder()
        .add(-demand[demand.length - 1], 0)
        .add(0, 0)
        .add(Math.ceil(laterDemand), Math.ceil(laterDemand) * neverSold * costs.excess())
        .build(costs.excess());
  }
}
