package planbook.benchmarks.copacking;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.problem.PlannedRelease;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.SiteContract;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.column.SharedResources;

/**
 * The whole problem as one mixed-integer program, tightened with small big-Ms and lot-sizing cuts.
 * It knows no materials, lot rules, backorders or learned demand.
 */
final class CompactMip {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  private final WeeklyProblem problem;
  private final MPSolver solver;
  private final SharedResources rows;
  private final MPConstraint[] loads;
  private final double[] mostShifts;

  /** Builds the program in the solver, which stays the caller's to run and delete. */
  static CompactMip build(WeeklyProblem problem, MPSolver solver) {
    return new CompactMip(problem, solver);
  }

  private CompactMip(WeeklyProblem problem, MPSolver solver) {
    this.problem = problem;
    this.solver = solver;
    rows = new SharedResources(problem);
    loads = new MPConstraint[rows.count()];
    Arrays.setAll(loads, row -> solver.makeConstraint(0, 0));
    mostShifts =
        IntStream.range(0, problem.sites().size()).mapToDouble(this::mostUsefulShifts).toArray();
    for (int site = 0; site < mostShifts.length; site++) {
      MPVariable[] load = ContractRows.add(solver, problem.site(site));
      for (int week = 0; week < load.length; week++) {
        loads[rows.siteRow(site, week)].setCoefficient(load[week], -1);
      }
    }
    for (int row = rows.firstLimitedRow(); row < rows.firstMaterialRow(); row++) {
      loads[row].setBounds(0, rows.limit(row));
    }
    for (int product = 0; product < problem.products().size(); product++) {
      addProduct(product);
    }
  }

  /** An upper bound on the load of any optimal plan, for sites without a ceiling. */
  private double mostUsefulShifts(int site) {
    SiteContract contract = problem.site(site);
    double shifts = contract.site().lastWeekShifts();
    shifts +=
        IntStream.range(0, contract.weeks())
            .mapToDouble(week -> contract.band(week).min())
            .max()
            .orElse(0);
    for (ProductProblem product : problem.products()) {
      if (product.hasRate(site)) {
        double firm =
            product.firmRows().stream().mapToLong(PlannedRelease::quantity).max().orElse(0);
        shifts +=
            (product.usefulStock(0) + firm + (double) product.wholeShiftUnits(site) + 1)
                / product.rate(site).unitsPerShift();
      }
    }
    return shifts;
  }

  private void addProduct(int index) {
    ProductProblem product = problem.product(index);
    int weeks = problem.lastWeek() + 1;
    MPVariable[] stock = new MPVariable[weeks];
    MPVariable[] lost = new MPVariable[weeks];
    MPConstraint[] balance = new MPConstraint[weeks];
    for (int week = 0; week < weeks; week++) {
      stock[week] = continuous(INFINITY, product.product().costs().stock());
      lost[week] = continuous(product.demand(week), product.product().costs().lostSale());
      double need =
          product.demand(week)
              - product.inTransit(week)
              - (week == 0 ? product.product().stock() : 0);
      balance[week] = row(need, need, lost[week], 1, stock[week], -1);
      if (week > 0) {
        balance[week].setCoefficient(stock[week - 1], 1);
      }
      if (product.safetyStock(week) > 0) {
        row(
            product.safetyStock(week),
            INFINITY,
            stock[week],
            1,
            continuous(INFINITY, product.shortfallCost()),
            1);
      }
    }
    double[] mostArrivals = new double[weeks];
    Map<Integer, MPVariable[]> madeAt = siteChoice(product);
    madeAt.forEach(
        (site, chosen) -> {
          for (int week = 0; week < problem.site(site).weeks(); week++) {
            if (product.isOpen(site, week) || product.firmSite(week) == site) {
              int arrival = week + problem.site(site).leadTime();
              MPVariable quantity = release(index, site, week, chosen[week]);
              balance[arrival].setCoefficient(quantity, 1);
              mostArrivals[arrival] += quantity.ub();
              // Lot-sizing cuts: units that demand does not take must be in stock.
              row(-INFINITY, 0, quantity, 1, chosen[week], -product.demand(arrival))
                  .setCoefficient(stock[arrival], -1);
              row(-INFINITY, 0, quantity, 1, chosen[week], -demandFrom(product, arrival))
                  .setCoefficient(stock[weeks - 1], -1);
            }
          }
        });
    stockServesDemand(product, stock, lost, mostArrivals);
  }

  /** One site in every week, whether or not anything is released, and a charge for each change. */
  private Map<Integer, MPVariable[]> siteChoice(ProductProblem product) {
    int current = product.product().currentSite();
    Map<Integer, MPVariable[]> madeAt = new TreeMap<>();
    for (int site = 0; site < problem.sites().size(); site++) {
      if (product.hasRate(site) || site == current) {
        madeAt.put(site, solver.makeBoolVarArray(problem.horizon()));
      }
    }
    for (int week = 0; week < problem.horizon() && !madeAt.isEmpty(); week++) {
      MPConstraint oneSite = solver.makeConstraint(1, 1);
      MPVariable move =
          continuous(product.picksOneSite() ? 0 : 1, problem.rules().reallocationCost());
      for (var entry : madeAt.entrySet()) {
        MPVariable[] chosen = entry.getValue();
        oneSite.setCoefficient(chosen[week], 1);
        if (week > 0) {
          row(0, INFINITY, move, 1, chosen[week], -1).setCoefficient(chosen[week - 1], 1);
        } else if (entry.getKey() == current) {
          row(1, INFINITY, move, 1, chosen[0], 1);
        }
      }
    }
    return madeAt;
  }

  private MPVariable release(int index, int site, int week, MPVariable chosen) {
    ProductProblem product = problem.product(index);
    Rate rate = product.rate(site);
    double shifts =
        Math.min(
            Math.min(mostShifts[site], problem.site(site).band(week).ceiling()),
            problem.site(site).technologyLimit(product.product().technology()));
    double firm = (double) product.firmQuantity(week);
    double most =
        firm > 0
            ? firm
            : Math.floor((shifts + WeeklyProblem.SHIFT_TOLERANCE) * rate.unitsPerShift());
    MPVariable quantity = solver.makeIntVar(firm, most, "");
    solver.objective().setCoefficient(quantity, rate.unitCost());
    row(-INFINITY, 0, quantity, 1, chosen, -most);
    loads[rows.siteRow(site, week)].setCoefficient(quantity, 1 / rate.unitsPerShift());
    int technologyRow = rows.technologyRow(index, site, week);
    if (technologyRow != SharedResources.NONE) {
      loads[technologyRow].setCoefficient(quantity, 1 / rate.unitsPerShift());
    }
    double charge = problem.site(site).site().costs().partShift();
    double step =
        product.wholeShiftUnits(site) == 0 ? most + 1 : (double) product.wholeShiftUnits(site);
    if (charge > 0 && step > 1) {
      MPVariable whole = solver.makeIntVar(0, Math.floor(most / step), "");
      MPVariable part = solver.makeBoolVar("");
      solver.objective().setCoefficient(part, charge);
      row(0, INFINITY, quantity, 1, whole, -step);
      row(-INFINITY, 0, quantity, 1, whole, -step).setCoefficient(part, -Math.min(most, step - 1));
    }

    return quantity;
  }

  /**
   * Forbids losing a sale while there is stock. The MIP would do so only to save safety shortfall,
   * so other products need no such rows.
   */
  private void stockServesDemand(
      ProductProblem product, MPVariable[] stock, MPVariable[] lost, double[] mostArrivals) {
    boolean hasSafetyStock =
        product.product().safetyTime() > 1
            && product.shortfallCost() > product.product().costs().stock();
    if (!hasSafetyStock) {
      return;
    }
    double mostStock = product.product().stock();
    for (int week = 0; week < stock.length; week++) {
      mostStock =
          Math.max(
              0, mostStock + mostArrivals[week] + product.inTransit(week) - product.demand(week));
      if (product.demand(week) > 0) {
        MPVariable soldOut = solver.makeBoolVar("");
        row(-INFINITY, 0, lost[week], 1, soldOut, -product.demand(week));
        row(-INFINITY, mostStock, stock[week], 1, soldOut, mostStock);
      }
    }
  }

  private double demandFrom(ProductProblem product, int week) {
    return IntStream.rangeClosed(week, problem.lastWeek()).mapToDouble(product::demand).sum();
  }

  private MPVariable continuous(double upper, double cost) {
    MPVariable variable = solver.makeNumVar(0, upper, "");
    solver.objective().setCoefficient(variable, cost);
    return variable;
  }

  private MPConstraint row(
      double low, double high, MPVariable a, double factorA, MPVariable b, double factorB) {
    MPConstraint row = solver.makeConstraint(low, high);
    row.setCoefficient(a, factorA);
    row.setCoefficient(b, factorB);
    return row;
  }
}
