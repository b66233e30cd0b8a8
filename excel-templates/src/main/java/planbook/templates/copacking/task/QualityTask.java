package planbook.templates.copacking.task;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import planbook.io.cells.BadInputException;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Findings;
import planbook.io.cells.Names;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Schema;
import planbook.io.tables.Input;
import planbook.io.tables.Settings;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.DatedQuantity;
import planbook.models.copacking.study.quality.ForecastQuality;
import planbook.models.copacking.study.quality.SegmentedProduct;
import planbook.templates.copacking.input.InputMapping;
import planbook.templates.copacking.input.Labels;
import planbook.templates.copacking.report.quality.QualityKpis;
import planbook.templates.copacking.report.quality.QualityReport;
import planbook.templates.copacking.schema.CopackingSettings;
import planbook.templates.copacking.schema.CopackingSheets.Forecast;
import planbook.templates.copacking.schema.CopackingSheets.Keys;
import planbook.templates.copacking.schema.CopackingSheets.Orders;
import planbook.templates.copacking.schema.CopackingSheets.Products;
import planbook.templates.copacking.schema.QualitySheets;
import planbook.templates.model.NamedTask;
import planbook.templates.model.Outcome;

/** Measures past forecasts against the orders that followed. */
public final class QualityTask extends NamedTask {
  private static final int MAX_WEEKS = 520;

  public QualityTask() {
    super("forecast-quality", "Measure the quality of the forecasts", "Forecast quality");
  }

  @Override
  public Schema reads(Schema model) {
    return QualitySheets.addedTo(InputMapping.SCHEMA);
  }

  @Override
  public Job prepare(Input input) throws BadInputException {
    CopackingInput model = InputMapping.of(input);
    Week last = lastFinalWeek(input, model);
    int leadTime = model.shortestLeadTime();
    Settings settings = input.settings();
    return monitor -> {
      ForecastQuality quality = new ForecastQuality(model, groups(input), last, leadTime);
      List<SegmentedProduct> products =
          SegmentedProduct.of(
              model,
              quality,
              input
                  .table(QualitySheets.STRATEGIC)
                  .rows()
                  .map(row -> row.get(Keys.PRODUCT))
                  .collect(Collectors.toSet()),
              new SegmentedProduct.Limits(
                  settings.get(QualitySheets.PRIORITY_SHARE),
                  settings.get(QualitySheets.AGILE_MAPE),
                  settings.get(QualitySheets.AGILE_CV)));
      Labels labels = new Labels(input);
      QualityReport report = new QualityReport(quality, products, labels);
      QualityKpis kpis = new QualityKpis(quality, products, leadTime);
      return new Outcome(
          kpis.all(),
          kpis.summary(labels.weekText(quality.firstWeek()) + " to " + labels.weekText(last)),
          List.of(report.errorChart()),
          List.of(report.errors(), report.visibility(), report.segments(), report.accuracy()));
    };
  }

  /** Orders are final in the weeks before the current one, and up to Backtest to. */
  private static Week lastFinalWeek(Input input, CopackingInput model) throws BadInputException {
    int past = model.currentWeek().index() - 1;
    int named =
        input.settings().find(CopackingSettings.BACKTEST_TO).map(CalendarWeek::index).orElse(past);
    Week limit = new Week(Math.max(past, named));
    Optional<Week> first =
        model.forecast().stream()
            .map(DatedQuantity::knownFrom)
            .filter(Objects::nonNull)
            .min(Comparator.naturalOrder());
    Optional<Week> last =
        model.orders().stream()
            .map(DatedQuantity::week)
            .filter(week -> week.since(limit) <= 0 && week.since(first.orElse(week)) >= 0)
            .max(Comparator.naturalOrder());
    Findings findings = input.findings();
    CellAddress forecast = input.table(Forecast.SHEET).whole();
    CellAddress orders = input.table(Orders.SHEET).whole();
    if (first.isEmpty()) {
      findings.problem(
          forecast, "no forecast says when it was made; add earlier forecasts with Made in");
    } else if (last.isEmpty()) {
      findings.problem(
          orders,
          "there are no final orders for the weeks that were forecast; add those of past weeks, or"
              + " set Backtest to to the last week whose orders are final");
    } else if (last.get().since(first.get()) >= MAX_WEEKS) {
      findings.problem(
          forecast,
          "the forecasts span more than the limit of " + MAX_WEEKS + " weeks; remove old ones");
    }
    findings.throwIfAny();
    if (model.orders().stream().anyMatch(order -> order.knownFrom() == null)) {
      findings.note(orders, "Orders without Placed in count as visible at any distance.");
    }
    return last.orElseThrow();
  }

  /** Each group under its first spelling. */
  private static List<String> groups(Input input) {
    Map<String, String> spelling = new HashMap<>(Map.of("", "No group"));
    return input
        .table(Products.SHEET)
        .rows()
        .map(row -> row.get(Products.ACCURACY_GROUP))
        .map(group -> spelling.computeIfAbsent(Names.fold(group), folded -> group))
        .toList();
  }
}
