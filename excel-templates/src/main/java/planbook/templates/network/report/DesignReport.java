package planbook.templates.network.report;

import java.util.List;
import planbook.io.cells.Findings;
import planbook.models.SolveLimits;
import planbook.models.network.study.NetworkStudy;
import planbook.templates.model.Outcome;
import planbook.templates.network.input.InputMapping;
import planbook.templates.network.input.Labels;

/** Assembles a study's KPIs, summary and result sheets. */
public final class DesignReport {
  private DesignReport() {}

  /** Also notes a search that ended short of its target, and each rule that has no cost. */
  public static Outcome of(
      NetworkStudy study, InputMapping mapping, SolveLimits limits, Findings findings) {
    Labels labels = mapping.labels();
    List<ProductResult> products = ProductResult.all(study);
    StrategiesSheet strategies = new StrategiesSheet(study, mapping);
    MovesSheet moves = new MovesSheet(study, products, labels);
    DemandSheet demand = new DemandSheet(products, mapping);
    DesignSummary summary = new DesignSummary(study, products, labels, limits);
    summary.shortfall().ifPresent(text -> findings.note(null, text));
    strategies.rulesWithoutCost().forEach(text -> findings.note(null, text));
    return new Outcome(
        DesignKpis.of(study, products, labels, moves.count()),
        summary.paragraphs(moves.summary(), strategies.summary()),
        demand.chart().stream().toList(),
        List.of(
            FactorySheet.of(study, products, labels),
            AssignmentsSheet.of(products, labels),
            strategies.sheet(),
            moves.sheet(),
            StockSheet.of(products, labels),
            demand.sheet()));
  }
}
