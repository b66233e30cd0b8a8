package planbook.models.copacking.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.LastPlan;
import planbook.models.copacking.input.Overrule;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Release;

/** Sets each product's part of the last plan against today's weeks and facts. */
final class LastPlanReader {
  /**
   * A demand or a stock counts as the same within this many units, plus this share of the product's
   * largest demand.
   */
  private static final double UNITS = 0.5;

  private static final double SHARE = 0.002;

  private final CopackingInput input;
  private final LastPlan plan;
  private final int age;
  private final Map<Integer, List<Release>> lines;
  private final Map<Integer, List<Overrule>> overrules;

  LastPlanReader(CopackingInput input) {
    this.input = input;
    plan = input.lastPlan();
    age = input.currentWeek().since(plan.from());
    lines = plan.lines().stream().collect(Collectors.groupingBy(Release::product));
    overrules = plan.overrules().stream().collect(Collectors.groupingBy(Overrule::product));
  }

  LastLines linesOf(int product, StockCosts stock, FixedLines fixed) {
    int horizon = input.rules().horizonWeeks();
    int[] site = new int[horizon];
    long[] quantity = new long[horizon];
    boolean[] compared = new boolean[horizon];
    Arrays.fill(site, Product.NO_SITE);
    // A slower site had no releases in an older plan's last weeks, so those were not decided yet.
    int decided =
        plan.horizon()
            - age
            - (age == 0 ? 0 : input.usualLeadTime(stock.product) - input.shortestLeadTime());
    for (int week = Math.max(0, -age);
        week
            < Math.min(horizon, plan.exists() && !plan.undecided().contains(product) ? decided : 0);
        week++) {
      compared[week] = true;
    }
    for (Release line : lines.getOrDefault(product, List.of())) {
      int week = line.week().since(input.currentWeek());
      if (week >= 0 && week < horizon && line.quantity() >= 1) {
        site[week] = line.site();
        quantity[week] = Math.round(line.quantity());
        compared[week] = true;
      }
    }
    for (Overrule overrule : overrules.getOrDefault(product, List.of())) {
      int week = overrule.week().since(input.currentWeek());
      if (week >= 0 && week < horizon) {
        compared[week] = false;
      }
    }
    return new LastLines(
        site,
        quantity,
        compared,
        IntStream.range(0, horizon).mapToDouble(input.rules().stability()::changeCostIn).toArray(),
        plan.exists() ? revision(product, stock, fixed, site, quantity) : LastLines.Revision.NONE);
  }

  private LastLines.Revision revision(
      int product, StockCosts stock, FixedLines fixed, int[] site, long[] quantity) {
    if (plan.takenBack().contains(product)
        || overrules.getOrDefault(product, List.of()).stream().anyMatch(Overrule::isNew)) {
      return LastLines.Revision.OVERRULE;
    }
    double[] demand = stock.risk.demand();
    double[] arrivals = stock.inTransit.clone();
    for (int week = 0; week < site.length; week++) {
      int arrival =
          site[week] == Product.NO_SITE
              ? arrivals.length
              : week + input.sites().get(site[week]).leadTime();
      if (arrival < arrivals.length) {
        arrivals[arrival] += (double) quantity[week];
      }
    }
    LastPlan.Projection expected =
        plan.projections()
            .getOrDefault(product, new LastPlan.Projection(new double[0], new double[0]));
    double tolerance = UNITS + SHARE * Arrays.stream(demand).max().orElse(0);
    boolean stockDiffers =
        fixed.rows().stream()
            .anyMatch(
                row ->
                    row.quantity() > 0
                        ? row.quantity() != quantity[row.week()] || row.site() != site[row.week()]
                        : row.site() == site[row.week()]);
    double opening = stock.product.stock();
    for (int week = 0;
        week < Math.min(demand.length, plan.horizon() + input.shortestLeadTime() - age);
        week++) {
      if (Math.abs(demand[week] - at(expected.demand(), week + age)) > tolerance) {
        return LastLines.Revision.DEMAND;
      }
      double balance = opening + arrivals[week] - demand[week];
      stockDiffers |=
          Math.abs(balance - at(expected.balance(), week + age)) > tolerance * (week + 1);
      opening = stock.product.carriedOver(balance);
    }
    return stockDiffers ? LastLines.Revision.STOCK : LastLines.Revision.NONE;
  }

  private static double at(double[] byWeek, int week) {
    return week >= 0 && week < byWeek.length ? byWeek[week] : 0;
  }
}
