package planbook.models.copacking.solver.master;

import static planbook.models.copacking.problem.WeeklyProblem.SHIFT_TOLERANCE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import planbook.models.copacking.input.RampLimits;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.input.ShiftBand;
import planbook.models.copacking.input.ShiftCosts;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.SiteContract;
import planbook.models.copacking.solver.column.SharedResources;
import planbook.models.copacking.solver.simplex.LinearProgram;
import planbook.models.copacking.solver.simplex.SparseVector;
import planbook.models.copacking.solver.state.SearchState;

/**
 * The master problem without its columns: the rows of the shared resources, then the ramp limits,
 * and the sites' loads as variables. Every row can be violated at a penalty.
 */
final class MasterRows {
  private final SearchState search;
  private final List<Double> rightHandSide = new ArrayList<>();
  private final List<LinearProgram.Variable> loads = new ArrayList<>();
  private final Map<Integer, Integer> rampSites = new HashMap<>();
  private final LinearProgram program;

  /** What the sites charge when nothing is made. */
  private double idleCost;

  MasterRows(SearchState search) {
    this.search = search;
    SharedResources resources = search.resources;
    for (int row = 0; row < resources.count(); row++) {
      rightHandSide.add(
          row < resources.firstLimitedRow() ? 0 : resources.limit(row) + resources.tolerance(row));
    }
    for (int site = 0; site < search.problem.sites().size(); site++) {
      addSite(site);
    }
    double[] slackCosts = new double[rightHandSide.size()];
    double[] excessCosts = new double[slackCosts.length];
    Arrays.fill(excessCosts, search.violationCost);
    for (int site = 0; site < search.problem.sites().size(); site++) {
      for (int week = 0; week < search.problem.site(site).weeks(); week++) {
        slackCosts[resources.siteRow(site, week)] = idlePenalty(site, week);
      }
    }
    program =
        new LinearProgram(
            rightHandSide.stream().mapToDouble(Double::doubleValue).toArray(),
            slackCosts,
            excessCosts,
            loads,
            row -> row >= resources.firstMaterialRow() && row < resources.count());
  }

  private void addSite(int site) {
    SiteContract contract = search.problem.site(site);
    List<Map<Integer, Double>> entries = new ArrayList<>();
    for (int week = 0; week < contract.weeks(); week++) {
      entries.add(new TreeMap<>(Map.of(search.resources.siteRow(site, week), -1.0)));
      RampLimits ramp = contract.rampLimit(week);
      if (ramp.limitsIncrease()) {
        addRamp(site, entries, 1, ramp.highestAfter(1));
      }
      if (ramp.limitsDecrease()) {
        addRamp(site, entries, -1, ramp.lowestAfter(1));
      }
    }
    for (int week = 0; week < contract.weeks(); week++) {
      Map<Integer, Double> own = entries.get(week);
      SparseVector vector =
          new SparseVector(
              own.keySet().stream().mapToInt(Integer::intValue).toArray(),
              own.values().stream().mapToDouble(Double::doubleValue).toArray());
      ShiftBand band = contract.band(week);
      ShiftCosts costs = contract.site().costs();
      double top =
          Math.min(
              band.ceiling() + SHIFT_TOLERANCE, search.mostShifts(site, week) * (1 + 1e-4) + 1e-4);
      idleCost += costs.underMin() * band.min();
      addLoad(vector, contract.shiftPrice(week) - costs.underMin(), Math.min(top, band.min()));
      addLoad(vector, contract.shiftPrice(week), Math.min(top, band.max()) - band.min());
      addLoad(vector, contract.shiftPrice(week) + costs.overMax(), top - band.max());
    }
  }

  /**
   * The row {@code sign * (load - factor * load before) <= 0} for the last week among the entries.
   */
  private void addRamp(int site, List<Map<Integer, Double>> entries, double sign, double factor) {
    int week = entries.size() - 1;
    int row = rightHandSide.size();
    rampSites.put(row, site);
    entries.get(week).put(row, sign);
    if (week > 0) {
      entries.get(week - 1).put(row, -sign * factor);
    }
    rightHandSide.add(
        SHIFT_TOLERANCE
            + (week == 0 ? sign * factor * search.problem.site(site).site().lastWeekShifts() : 0));
  }

  private void addLoad(SparseVector vector, double cost, double shifts) {
    if (shifts > 0) {
      loads.add(new LinearProgram.Variable(vector, cost, shifts));
    }
  }

  /**
   * The first penalty for a shift that is counted and not worked: what the cheapest shift of goods
   * without demand costs. Any higher, and the first prices would have every product make such
   * goods.
   */
  private double idlePenalty(int site, int week) {
    double least = search.violationCost;
    for (ProductProblem product : search.problem.products()) {
      if (product.isOpen(site, week)) {
        Rate rate = product.rate(site);
        least =
            Math.min(
                least,
                rate.unitsPerShift()
                    * (rate.unitCost()
                        + product.surplusCost(week + search.problem.site(site).leadTime())));
      }
    }
    return Math.max(least, 1e-6 * search.violationCost);
  }

  LinearProgram program() {
    return program;
  }

  /** The site whose load or ramp limit a row is. */
  Optional<Integer> siteOf(int row) {
    return row < search.resources.firstLimitedRow()
        ? Optional.of(row / search.problem.horizon())
        : Optional.ofNullable(rampSites.get(row));
  }

  double idleCost() {
    return idleCost;
  }

  /**
   * What one more unit on each row would cost. A limit that is not reached cannot have a negative
   * price.
   */
  double[] prices(double[] duals) {
    double[] prices = new double[duals.length];
    for (int row = 0; row < prices.length; row++) {
      prices[row] =
          row < search.resources.firstLimitedRow() ? -duals[row] : Math.max(0, -duals[row]);
    }
    return prices;
  }

  /**
   * With the least priced cost of every product, this is a lower bound, whatever the prices and
   * penalties.
   */
  double lagrangian(double[] prices) {
    return idleCost + program.dualValue(Arrays.stream(prices).map(price -> -price).toArray());
  }
}
