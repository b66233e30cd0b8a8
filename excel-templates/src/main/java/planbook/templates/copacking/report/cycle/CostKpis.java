package planbook.templates.copacking.report.cycle;

import java.util.List;
import java.util.stream.Stream;
import planbook.io.report.Format;
import planbook.models.copacking.problem.CostPart;
import planbook.models.copacking.study.cycle.CostSummary;
import planbook.templates.copacking.report.plan.PlanKpis;
import planbook.templates.model.Kpi;

/** The figures of a cost summary, under the same names wherever they are reported. */
public final class CostKpis {
  private static final List<CostPart> REALISED =
      List.of(
          CostPart.PRODUCTION,
          CostPart.OVER_MAX,
          CostPart.UNDER_MIN,
          CostPart.HOLDING,
          CostPart.PART_SHIFTS,
          CostPart.REALLOCATION);

  private CostKpis() {}

  public static Kpi total(CostSummary costs) {
    return new Kpi(
        "Realised cost plus missed revenue",
        costs.total(),
        Format.DECIMAL,
        "The figure to compare runs by");
  }

  public static Kpi fillRate(CostSummary costs) {
    return new Kpi(
        "Fill rate", costs.fillRate(), Format.PERCENT, "Share of the ordered volume served");
  }

  public static Kpi missedRevenue(CostSummary costs) {
    return new Kpi(
        "Missed revenue",
        costs.missedRevenue(),
        Format.DECIMAL,
        "Lost units at their lost sale cost");
  }

  public static Kpi realisedCost(CostSummary costs) {
    return new Kpi(
        "Realised cost",
        costs.realisedCost(),
        Format.DECIMAL,
        "What was spent, without the risk surcharge");
  }

  /**
   * The parts that arise week by week, production first.
   *
   * @param all the costs of all rows of the table, which decide whether setups and backorders are
   *     listed
   */
  public static List<Kpi> weeklyParts(CostSummary costs, CostSummary all) {
    return Stream.concat(
            REALISED.stream(), Stream.of(CostPart.SETUPS, CostPart.BACKORDERS).filter(all::has))
        .map(part -> PlanKpis.cost(part, costs.cost(part)))
        .toList();
  }

  /** The parts of the realised cost. */
  public static List<Kpi> parts(CostSummary costs, CostSummary all) {
    Kpi excess =
        new Kpi(
            "Excess cost",
            costs.excess(),
            Format.DECIMAL,
            "Stock left without demand in the next 12 weeks");
    return Stream.concat(weeklyParts(costs, all).stream(), Stream.of(excess)).toList();
  }
}
