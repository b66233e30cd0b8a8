package planbook.templates.network.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import planbook.io.report.Format;
import planbook.models.network.problem.CostPart;
import planbook.models.network.study.NetworkStudy;
import planbook.models.network.study.Strategy;
import planbook.templates.model.Kpi;
import planbook.templates.network.input.Labels;

/** A design's headline figures. */
public final class DesignKpis {
  public static final String SHEET = "KPIs";

  private DesignKpis() {}

  static List<Kpi> of(NetworkStudy study, List<ProductResult> products, Labels labels, int moves) {
    List<Kpi> kpis = new ArrayList<>();
    kpis.add(
        Kpi.money(
            "Total cost", study.evaluation().totalCost(), "All costs of one period together"));
    kpis.add(Kpi.money("Lower bound", study.lowerBound(), "No design can cost less"));
    kpis.add(new Kpi("Gap", study.gap(), Format.PERCENT, "The most a better design could save"));
    kpis.add(Kpi.solveSeconds(study.solveTime()));
    Arrays.stream(CostPart.values())
        .forEach(part -> kpis.add(cost(part, study.evaluation().cost(part))));
    kpis.add(
        Kpi.money(
            "Safety stock value",
            ProductResult.sum(products, ProductResult::stockValue),
            "The money tied up in it"));
    kpis.add(new Kpi("Products moved", moves, Format.WHOLE, "Rows on Moves"));
    for (int segment = 0; segment < labels.segments.size(); segment++) {
      kpis.addAll(segment(study, products, segment, labels.segments.name(segment)));
    }
    study.strategies().stream()
        .filter(strategy -> strategy.kind() instanceof Strategy.BestRule)
        .flatMap(strategy -> strategy.result().stream())
        .map(checked -> StrategiesSheet.increase(study, checked))
        .filter(Double::isFinite)
        .forEach(
            increase ->
                kpis.add(
                    new Kpi(
                        "Best rule increase",
                        increase,
                        Format.PERCENT,
                        "What the best volume and CV rule costs more")));
    return kpis;
  }

  private static List<Kpi> segment(
      NetworkStudy study, List<ProductResult> products, int segment, String name) {
    long factories =
        study.design().modes().stream()
            .filter(mode -> study.network().mode(mode).segment() == segment)
            .count();
    long own = products.stream().filter(result -> result.segment() == segment).count();
    return List.of(
        new Kpi("Factories: " + name, (double) factories, Format.WHOLE, "That run in this segment"),
        new Kpi("Products: " + name, (double) own, Format.WHOLE, "That are made in this segment"));
  }

  private static Kpi cost(CostPart part, double value) {
    return switch (part) {
      case PRODUCTION -> Kpi.money("Production cost", value, "Units at the factories' unit costs");
      case LOTS -> Kpi.money("Lot cost", value, "Lots at the factories' lot costs");
      case INBOUND -> Kpi.money("Inbound cost", value, "Transport to the centres");
      case THROUGHPUT -> Kpi.money("Throughput cost", value, "Handling at the centres");
      case OUTBOUND -> Kpi.money("Outbound cost", value, "Transport to the markets");
      case SAFETY_STOCK -> Kpi.money("Safety stock cost", value, "Holding it, at all three stages");
      case FIXED -> Kpi.money("Fixed cost", value, "Of the factories, in their segments");
    };
  }
}
