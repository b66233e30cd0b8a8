package planbook.templates.network.report;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.models.network.problem.SafetyStock;
import planbook.models.network.problem.Stage;
import planbook.templates.network.input.Labels;

/** Where safety stock sits: each place that holds some, largest first. */
final class StockSheet {
  private static final String NAME = "Safety stock";
  private static final String LOCATION = "Location";
  private static final String VALUE = "Value";
  private static final int MAX_BARS = 15;

  private record Location(Stage stage, String name, int products, SafetyStock stock) {
    Location plus(Location other) {
      return new Location(stage, name, products + other.products, stock.plus(other.stock));
    }
  }

  private StockSheet() {}

  static Sheet of(List<ProductResult> products, Labels labels) {
    List<Location> locations =
        Arrays.stream(Stage.values())
            .flatMap(stage -> locations(stage, products, labels).stream())
            .sorted(Comparator.comparingDouble(location -> -location.stock.value()))
            .toList();
    SheetBuilder<Location> sheet =
        new SheetBuilder<>(NAME, locations)
            .text(LOCATION, Location::name)
            .text("Stage", location -> location.stage.name().toLowerCase(Locale.ROOT))
            .number("Products", Format.WHOLE, Location::products)
            .number("Units", Format.WHOLE, location -> location.stock.units())
            .number(VALUE, Format.DECIMAL, location -> location.stock.value())
            .number("Cost", Format.DECIMAL, location -> location.stock.cost())
            .remarks(
                List.of(
                    "Where safety stock sits",
                    locations.isEmpty()
                        ? "No product needs safety stock."
                        : "A unit is valued at what it has cost up to that place, and Cost is for"
                            + " holding it one period. Places that are not listed hold none."));
    int bars = Math.min(MAX_BARS, locations.size());
    if (bars > 0) {
      sheet.chart(
          new Chart.Rows(NAME, 0, bars)
              .chart(
                  "The largest safety stocks",
                  VALUE,
                  LOCATION,
                  VALUE,
                  Chart.Mark.BAR,
                  Chart.Tone.MAIN));
    }
    return sheet.build();
  }

  private static Collection<Location> locations(
      Stage stage, List<ProductResult> products, Labels labels) {
    Map<String, Location> locations = new LinkedHashMap<>();
    for (ProductResult result : products) {
      SafetyStock stock = result.cost().stock(stage);
      if (stock.units() > 0) {
        String name =
            switch (stage) {
              case FACTORY -> result.factoryName(labels);
              case CENTRE -> labels.centre(result.route().orElseThrow().centre());
              case MARKET -> labels.markets.name(result.product().market());
            };
        locations.merge(name, new Location(stage, name, 1, stock), Location::plus);
      }
    }
    return locations.values();
  }
}
