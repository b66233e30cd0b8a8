package planbook.models.copacking.problem;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import planbook.models.PiecewiseLinear;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.UnitCosts;
import planbook.models.copacking.problem.risk.DemandRisk;

/** One product's demand and arrivals, and what each week's balance costs. */
final class StockCosts {
  final Product product;
  final DemandRisk risk;
  final double[] inTransit;
  final double[] safetyStock;
  final double shortfallCost;
  final PiecewiseLinear[] total;
  final double[] usefulStock;

  /**
   * By the last week's balance, the value of what the plan's releases add to it, with a minus sign.
   */
  final PiecewiseLinear carriedStock;

  /**
   * @param later the demand after the last week; empty for a plan that runs down
   */
  StockCosts(
      Product product, DemandRisk risk, double[] inTransit, double[] later, double shortfallShare) {
    this.product = product;
    this.risk = risk;
    this.inTransit = inTransit;
    int weeks = risk.demand().length;
    shortfallCost = shortfallShare * product.costs().lostSale();
    double[] demand =
        DoubleStream.concat(Arrays.stream(risk.demand()), Arrays.stream(later)).toArray();
    safetyStock = new double[weeks];
    for (int week = 0; week < weeks; week++) {
      for (int ahead = week + 1;
          ahead < Math.min(week + product.safetyTime(), demand.length);
          ahead++) {
        safetyStock[week] += demand[ahead];
      }
    }
    total = new PiecewiseLinear[weeks];
    usefulStock = new double[weeks + 1];
    usefulStock[weeks] = Arrays.stream(later).sum();
    for (int week = weeks - 1; week >= 0; week--) {
      total[week] = allCosts(week);
      usefulStock[week] =
          demand[week] + Math.max(usefulStock[week + 1], risk.costs()[week].lastBreakpoint());
    }
    carriedStock =
        usefulStock[weeks] == 0 ? PiecewiseLinear.ZERO : credit(StockValue.of(product, later));
    if (usefulStock[weeks] > 0) {
      total[weeks - 1] = total[weeks - 1].plus(carriedStock);
    }
  }

  /**
   * Stock that is left without any release earns nothing, so that no product costs less than
   * nothing.
   */
  private PiecewiseLinear credit(PiecewiseLinear value) {
    double left = product.stock();
    for (int week = 0; week < inTransit.length; week++) {
      left = product.carriedOver(left + inTransit[week] - risk.demand()[week]);
    }
    double unearned = value.at(Math.max(0, left));
    PiecewiseLinear.Builder credit =
        new PiecewiseLinear.Builder().add(-mostMissing(inTransit.length - 1), unearned);
    for (int piece = 0; piece < value.pieces(); piece++) {
      credit.add(value.start(piece), unearned - value.valueAtStart(piece));
    }
    return credit.build(0);
  }

  private PiecewiseLinear allCosts(int week) {
    UnitCosts unit = product.costs();
    double shortfall = shortfallCost * safetyStock[week];
    double missing = mostMissing(week);
    double perUnit =
        week < inTransit.length - 1 ? unit.backorder().orElse(unit.lostSale()) : unit.lostSale();
    PiecewiseLinear certain =
        new PiecewiseLinear.Builder()
            .add(-missing, perUnit * missing + shortfall)
            .add(0, shortfall)
            .add(safetyStock[week], unit.stock() * safetyStock[week])
            .build(unit.stock());
    return risk.costs()[week].equals(PiecewiseLinear.ZERO)
        ? certain
        : certain.plus(riskCostLessWaiver(week));
  }

  /** No balance of this week lies further below zero. */
  private double mostMissing(int week) {
    return product.takesBackorders()
        ? Math.max(0, -product.stock()) + Arrays.stream(risk.demand(), 0, week + 1).sum()
        : risk.demand()[week];
  }

  PiecewiseLinear riskCostLessWaiver(int week) {
    double buffer = risk.buffer()[week];
    if (risk.surchargeWaived() * buffer == 0) {
      return risk.costs()[week];
    }
    return risk.costs()[week].plus(
        new PiecewiseLinear.Builder()
            .add(-mostMissing(week), 0)
            .add(0, 0)
            .add(buffer, -risk.surchargeWaived() * buffer)
            .build(0));
  }
}
