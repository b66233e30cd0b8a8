package planbook.templates.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Value;
import planbook.templates.model.Kpi;
import planbook.templates.model.Outcome;
import planbook.templates.model.Task;
import planbook.templates.model.Words;

/** The KPIs of all scenarios side by side, each with its change on the base case. */
final class ScenarioReport {
  private static final String SHEET = "Scenario results";
  private static final String SCENARIO = "Scenario";

  /** These tell how the solve went, so their changes say nothing about a scenario. */
  private static final Set<String> OF_THE_SOLVE = Set.of("Solve seconds", "Gap", "Lower bound");

  private final String task;
  private final List<ScenarioResult> results;
  private final ScenarioResult base;
  private final List<Kpi> columns;
  private final Kpi lead;

  /** The base case comes first. Some result must have KPIs. */
  ScenarioReport(Task compared, List<ScenarioResult> results) {
    task = compared.title();
    this.results = results;
    base = results.get(0);
    Map<String, Kpi> byName = new LinkedHashMap<>();
    results.forEach(result -> result.kpis().forEach(kpi -> byName.putIfAbsent(kpi.name(), kpi)));
    columns = List.copyOf(byName.values());
    lead = compared.comparedBy().map(byName::get).orElse(columns.get(0));
  }

  Outcome outcome() {
    List<Kpi> kpis = new ArrayList<>();
    for (ScenarioResult result : results) {
      result
          .kpi(lead.name())
          .ifPresent(
              kpi -> kpis.add(new Kpi(result.name(), kpi.value(), kpi.format(), kpi.name() + ".")));
    }
    return new Outcome(kpis, summary(), List.of(chart()), List.of(sheet()));
  }

  private List<String> summary() {
    List<String> summary =
        new ArrayList<>(
            List.of(
                Words.count(results.size() - 1, "scenario")
                    + " compared: "
                    + Words.inSentence(task)));
    List<ScenarioResult> ranked =
        results.stream()
            .filter(result -> result.kpi(lead.name()).isPresent())
            .sorted(Comparator.comparingDouble(this::leading))
            .toList();
    summary.add(
        lead.name()
            + " is lowest in "
            + describe(ranked.get(0))
            + " and highest in "
            + describe(ranked.get(ranked.size() - 1))
            + ". "
            + SHEET
            + " has all KPIs, and their changes on the base case.");
    double gap =
        results.stream()
            .flatMap(r -> r.kpi("Gap").stream())
            .mapToDouble(Kpi::value)
            .max()
            .orElse(0);
    if (gap > 0) {
      summary.add(
          "Each plan is proven within "
              + Words.percent(gap)
              + " of the best possible. Changes of about that size may be noise.");
    }
    results.stream()
        .filter(result -> !result.failure().isEmpty())
        .forEach(result -> summary.add(result.name() + " has no result: " + result.failure()));
    return summary;
  }

  private double leading(ScenarioResult result) {
    return result.kpi(lead.name()).orElseThrow().value();
  }

  private String describe(ScenarioResult result) {
    double value = leading(result);
    return result.name()
        + " ("
        + (lead.format() == Format.PERCENT ? Words.percent(value) : Words.number(value))
        + ")";
  }

  private Sheet sheet() {
    SheetBuilder<ScenarioResult> sheet =
        new SheetBuilder<>(SHEET, results).text(SCENARIO, ScenarioResult::name);
    for (Kpi column : columns) {
      sheet.value(
          column.name(),
          result ->
              result
                  .kpi(column.name())
                  .map(kpi -> Value.of(kpi.value(), kpi.format()))
                  .orElse(Value.BLANK));
      if (hasChange(column)) {
        sheet.value(changeOf(column), result -> change(result, column));
      }
    }
    if (results.stream().anyMatch(result -> !result.failure().isEmpty())) {
      sheet.text("Why there is no result", ScenarioResult::failure);
    }
    return sheet.chart(chart()).build();
  }

  private boolean hasChange(Kpi column) {
    return !OF_THE_SOLVE.contains(column.name()) && base.kpi(column.name()).isPresent();
  }

  private static String changeOf(Kpi column) {
    return column.name() + " change";
  }

  private Value change(ScenarioResult result, Kpi column) {
    double change =
        result.kpi(column.name()).map(Kpi::value).orElse(Double.NaN)
            - base.kpi(column.name()).orElseThrow().value();
    return Double.isFinite(change) ? Value.of(change, column.format()) : Value.BLANK;
  }

  private Chart chart() {
    boolean changes = hasChange(lead);
    int first = changes ? 1 : 0;
    String column = changes ? changeOf(lead) : lead.name();
    return new Chart.Rows(SHEET, first, results.size())
        .chart(
            changes ? lead.name() + ": change on the base case" : lead.name(),
            column,
            SCENARIO,
            column,
            Chart.Mark.BAR,
            Chart.Tone.MAIN);
  }
}
