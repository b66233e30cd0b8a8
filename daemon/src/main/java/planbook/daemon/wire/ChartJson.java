package planbook.daemon.wire;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.function.Function;
import planbook.io.report.Chart;
import planbook.io.report.Sheet;
import planbook.io.report.Value;

/** A chart for the API, whose data are either addresses of cells or the values themselves. */
public final class ChartJson {
  private ChartJson() {}

  static ObjectNode of(Chart chart, Function<Chart.Range, JsonNode> data) {
    ObjectNode node =
        Json.object().put("title", chart.title()).put("valueTitle", chart.valueTitle());
    node.set("categories", data.apply(chart.categories()));
    node.putPOJO("across", chart.across().orElse(null));
    ArrayNode list = node.putArray("series");
    for (Chart.Series series : chart.series()) {
      ObjectNode drawn =
          list.addObject()
              .put("name", series.name())
              .put("mark", Json.word(series.mark()))
              .put("colour", "#" + series.tone().rgb());
      drawn.set("values", data.apply(series.values()));
      drawn.set("across", series.across().map(data).orElse(null));
    }
    return node;
  }

  /** All charts of a report, with their values, for a page to draw. */
  public static ArrayNode withValues(List<Sheet> report) {
    ArrayNode charts = Json.MAPPER.createArrayNode();

    report.stream()
        .flatMap(sheet -> sheet.charts().stream().filter(chart -> !isRepeat(chart, sheet)))
        .forEach(
            chart ->
                charts.add(
                    of(chart, range -> values(range, report))
                        .put("shares", chart.series().get(0).values().holdsSharesIn(report))));
    return charts;
  }

  /** A dashboard shows charts of other sheets again. */
  private static boolean isRepeat(Chart chart, Sheet sheet) {
    return sheet.presentation().dashboard().isPresent()
        && !chart.categories().sheet().equals(sheet.name());
  }

  private static JsonNode values(Chart.Range range, List<Sheet> report) {

    ArrayNode values = Json.MAPPER.createArrayNode();
    for (Value value : range.valuesIn(report)) {
      if (value instanceof Value.Numeric number) {
        values.add(number.number());
      } else if (value instanceof Value.Day day) {
        values.add(day.date().toString());
      } else {
        values.add(value instanceof Value.Text text ? text.text() : null);
      }
    }
    return values;
  }
}
