package planbook.templates.copacking.cycle;

import java.util.List;
import java.util.stream.Stream;
import planbook.io.report.Format;
import planbook.models.copacking.cycle.Ledger;
import planbook.models.copacking.problem.CostPart;
import planbook.templates.copacking.plan.PlanKpis;
import planbook.templates.model.Kpi;

/** A ledger's figures, under the same names wherever they are reported. */
public final class LedgerFigures {
  private static final List<CostPart> REALISED =
      List.of(
          CostPart.PRODUCTION,
          CostPart.OVER_MAX,
          CostPart.UNDER_MIN,
          CostPart.HOLDING,
          CostPart.PART_SHIFTS,
          CostPart.REALLOCATION);

  private LedgerFigures() {}

  public static Kpi total(Ledger ledger) {
    return new Kpi(
        "Realised cost plus missed revenue",
        ledger.total(),
        Format.DECIMAL,
        "The figure to compare runs by");
  }

  public static Kpi fillRate(Ledger ledger) {
    return new Kpi(
        "Fill rate", ledger.fillRate(), Format.PERCENT, "Share of the ordered volume served");
  }

  public static Kpi missedRevenue(Ledger ledger) {
    return new Kpi(
        "Missed revenue",
        ledger.missedRevenue(),
        Format.DECIMAL,
        "Lost units at their lost sale cost");
  }

  public static Kpi realisedCost(Ledger ledger) {
    return new Kpi(
        "Realised cost",
        ledger.realisedCost(),
        Format.DECIMAL,
        "What was spent, without the risk surcharge");
  }

  /** The parts that arise week by week, production first. */
  public static List<Kpi> weeklyParts(Ledger ledger) {
    return REALISED.stream().map(part -> PlanKpis.cost(part, ledger.cost(part))).toList();
  }

  /** The parts of the realised cost. */
  public static List<Kpi> parts(Ledger ledger) {
    Kpi excess =
        new Kpi(
            "Excess cost",
            ledger.excess(),
            Format.DECIMAL,
            "Stock left without demand in the next 12 weeks");
    return Stream.concat(weeklyParts(ledger).stream(), Stream.of(excess)).toList();
  }
}
