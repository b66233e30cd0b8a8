package planbook.templates.network;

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
import planbook.models.network.problem.Stage;
import planbook.models.network.problem.Stock;

/** Where safety stock sits: each place that holds some, largest first. */
final class StockSheet {
  private static final String NAME = "Safety stock";
  private static final String LOCATION = "Location";
  private static final String VALUE = "Value";
  private static final int MOST_BARS = 15;

  private record Place(Stage stage, String name, int products, Stock stock) {
    Place plus(Place other) {
      return new Place(stage, name, products + other.products, stock.plus(other.stock));
    }
  }

  private StockSheet() {}

  static Sheet of(List<Placed> products, Labels labels) {
    List<Place> places =
        Arrays.stream(Stage.values())
            .flatMap(stage -> places(stage, products, labels).stream())
            .sorted(Comparator.comparingDouble(place -> -place.stock.value()))
            .toList();
    SheetBuilder<Place> sheet =
        new SheetBuilder<>(NAME, places)
            .text(LOCATION, Place::name)
            .text("Stage", place -> place.stage.name().toLowerCase(Locale.ROOT))
            .number("Products", Format.WHOLE, Place::products)
            .number("Units", Format.WHOLE, place -> place.stock.units())
            .number(VALUE, Format.DECIMAL, place -> place.stock.value())
            .number("Cost", Format.DECIMAL, place -> place.stock.cost())
            .remarks(
                List.of(
                    "Where safety stock sits",
                    places.isEmpty()
                        ? "No product needs safety stock."
                        : "A unit is valued at what it has cost up to that place, and Cost is for"
                            + " holding it one period. Places that are not listed hold none."));
    int bars = Math.min(MOST_BARS, places.size());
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

  private static Collection<Place> places(Stage stage, List<Placed> products, Labels labels) {
    Map<String, Place> places = new LinkedHashMap<>();
    for (Placed placed : products) {
      Stock stock = placed.cost().stock(stage);
      if (stock.units() > 0) {
        String name =
            switch (stage) {
              case FACTORY -> placed.factoryName(labels);
              case CENTRE -> labels.centre(placed.route().orElseThrow().centre());
              case MARKET -> labels.markets.name(placed.product().market());
            };
        places.merge(name, new Place(stage, name, 1, stock), Place::plus);
      }
    }
    return places.values();
  }
}
