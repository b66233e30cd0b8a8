package planbook.templates.copacking.report.tender;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.models.copacking.problem.CostPart;
import planbook.models.copacking.study.cycle.CostSummary;
import planbook.models.copacking.study.tender.Assessment;
import planbook.models.copacking.study.tender.EvaluationBasis;
import planbook.templates.copacking.report.cycle.CostKpis;
import planbook.templates.copacking.report.plan.PlanKpis;
import planbook.templates.model.Kpi;

/** The parts of an offer's cost that a tender reports, the same for all its offers. */
record CostParts(Ranking ranking, EvaluationBasis basis) {
  static final String STOCK_USED = "Extra stock used";

  List<Kpi> of(CostSummary costs) {
    CostSummary all =
        ranking.ranked().stream()
            .map(Assessment::costs)
            .reduce(CostSummary.EMPTY, CostSummary::plus);
    List<Kpi> parts = new ArrayList<>(List.of(CostKpis.missedRevenue(costs)));
    if (basis instanceof EvaluationBasis.OnePlan) {
      parts.addAll(CostKpis.weeklyParts(costs, all));
      Stream.of(CostPart.RISK_SURCHARGE, CostPart.SAFETY_SHORTFALL)
          .forEach(part -> parts.add(PlanKpis.cost(part, costs.cost(part))));
      if (ranking.best().costs().cost(CostPart.DEMAND_RISK) != 0) {
        parts.add(PlanKpis.cost(CostPart.DEMAND_RISK, costs.cost(CostPart.DEMAND_RISK)));
      }
    } else {
      parts.addAll(CostKpis.parts(costs, all));
    }
    return parts;
  }

  /** The part in which one costs most above the other, with that difference as its value. */
  Kpi largestDifference(Assessment dearer, Assessment other) {
    List<Kpi> own = of(dearer.costs());
    List<Kpi> others = of(other.costs());
    return Stream.concat(
            IntStream.range(0, own.size())
                .mapToObj(
                    part ->
                        Kpi.money(
                            own.get(part).name(),
                            own.get(part).value() - others.get(part).value(),
                            "")),
            Stream.of(Kpi.money(STOCK_USED, dearer.stockUsed() - other.stockUsed(), "")))
        .max(Comparator.comparingDouble(Kpi::value))
        .orElseThrow();
  }
}
