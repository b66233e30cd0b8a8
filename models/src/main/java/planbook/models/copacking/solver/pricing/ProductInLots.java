package planbook.models.copacking.solver.pricing;

import planbook.models.PiecewiseLinear;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.problem.PlannedRelease;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.column.Schedule;

/**
 * A product with its stock counted in {@link ProductProblem#lotUnit() lot units}, so that each
 * whole level is one that a release can reach.
 */
public final class ProductInLots {
  public final int index;
  public final ProductProblem product;
  final long unit;
  final double stock;
  final double[] demand;
  final double[] usefulStock;
  final double[] surplusCost;
  final PiecewiseLinear[] stockCost;

  /** By site, the levels that fill whole shifts; 0 for none. */
  final long[] wholeStep;

  /** What arrives whatever the plan does, from past and firm releases. */
  final double[] supply;

  public final Schedule firm;

  public ProductInLots(WeeklyProblem problem, int index) {
    this(problem, index, problem.product(index).lotUnit());
  }

  /** The unit must divide the multiple of every site that the product will be priced at. */
  public ProductInLots(WeeklyProblem problem, int index, long unit) {
    this.index = index;
    product = problem.product(index);
    this.unit = unit;
    double size = (double) unit;
    stock = product.product().stock() / size;
    int weeks = problem.lastWeek() + 1;
    demand = new double[weeks];
    usefulStock = new double[weeks];
    surplusCost = new double[weeks];
    supply = new double[weeks];
    stockCost = new PiecewiseLinear[weeks];
    for (int week = 0; week < weeks; week++) {
      demand[week] = product.demand(week) / size;
      usefulStock[week] = product.usefulStock(week) / size;
      surplusCost[week] = product.surplusCost(week) * size;
      stockCost[week] = product.stockCost(week).inUnitsOf(size);
      supply[week] = product.inTransit(week) / size;
    }
    for (PlannedRelease row : product.firmRows()) {
      supply[row.week() + problem.site(row.site()).leadTime()] += (double) row.quantity() / size;
    }
    wholeStep = new long[problem.sites().size()];
    for (Rate rate : product.product().rates()) {
      wholeStep[rate.site()] = product.wholeLotUnits(rate.site()) / unit;
    }
    firm = Schedule.firmOnly(product, problem.horizon());
  }
}
