package planbook.templates.copacking.report.rates;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Value;
import planbook.io.tables.Input;
import planbook.templates.copacking.input.RateEstimates.Line;
import planbook.templates.copacking.input.RatesUpdate;
import planbook.templates.copacking.input.RatesUpdate.Entry;
import planbook.templates.copacking.schema.CopackingSheets.Sites;
import planbook.templates.model.Kpi;
import planbook.templates.model.Outcome;
import planbook.templates.model.Words;

/** The figures, summary and sheets of the task rates. */
public record RatesReport(Input input, List<List<Line>> products, RatesUpdate update) {
  public Outcome outcome() {
    List<Entry> entries = update.entries();
    ToIntFunction<String> count =
        status -> (int) entries.stream().filter(entry -> entry.status().equals(status)).count();
    List<Line> newProducts =
        products.stream().map(lines -> lines.get(0)).filter(update::isNew).toList();
    List<Kpi> kpis =
        List.of(
            new Kpi("Products", products.size(), Format.WHOLE, "With a known rate"),
            new Kpi("Rows added", count.applyAsInt(RatesUpdate.ADDED), Format.WHOLE, "To Rates"),
            new Kpi(
                "Rows replaced", count.applyAsInt(RatesUpdate.REPLACED), Format.WHOLE, "On Rates"),
            new Kpi(
                "Rows kept",
                count.applyAsInt(RatesUpdate.KEPT),
                Format.WHOLE,
                "That Rates already had"),
            new Kpi("New products", newProducts.size(), Format.WHOLE, "Not in Products yet"));
    List<String> summary = new ArrayList<>();
    summary.add("Rates of " + Words.count(products.size(), "product"));
    summary.add(
        "Rates has gained "
            + Words.count(count.applyAsInt(RatesUpdate.ADDED), "row")
            + ". Of those it had, "
            + count.applyAsInt(RatesUpdate.REPLACED)
            + " were replaced and "
            + count.applyAsInt(RatesUpdate.KEPT)
            + " kept; the setting Replace rates decides that. Rate details has each cost by its"
            + " parts, and Cheapest sites the best site for each product.");
    if (!newProducts.isEmpty()) {
      List<String> places =
          newProducts.stream().map(line -> site(line) + " for " + line.product()).toList();
      summary.add(
          "The cheapest site for a new product is "
              + Words.list(places)
              + ". Add it to Products and work out the rates again, and Rates gets its rows.");
    }
    return new Outcome(kpis, summary, List.of(), List.of(cheapest(), details(entries)));
  }

  private String site(Line line) {
    return input.table(Sites.SHEET).row(line.site()).get(Sites.SITE);
  }

  private Sheet cheapest() {
    Function<List<Line>, Optional<Line>> second = lines -> lines.stream().skip(1).findFirst();
    return new SheetBuilder<>("Cheapest sites", products)
        .text("Product", lines -> lines.get(0).product())
        .text("Cheapest site", lines -> site(lines.get(0)))
        .number("Unit cost", Format.PRICE, lines -> lines.get(0).rate().unitCost())
        .text("Next site", lines -> second.apply(lines).map(this::site).orElse(""))
        .value(
            "Extra cost there",
            lines ->
                second
                    .apply(lines)
                    .map(next -> next.rate().unitCost() - lines.get(0).rate().unitCost())
                    .map(extra -> Value.of(extra, Format.PRICE))
                    .orElse(Value.BLANK))
        .text("New product", lines -> update.isNew(lines.get(0)) ? "yes" : "")
        .build();
  }

  private Sheet details(List<Entry> entries) {
    return new SheetBuilder<>("Rate details", entries)
        .text("Product", entry -> entry.line().product())
        .text("Site", entry -> site(entry.line()))
        .number("Unit cost", Format.PRICE, entry -> entry.line().rate().unitCost())
        .quantity("Units per shift", entry -> RatesUpdate.speed(entry.line()))
        .number("Manipulation", Format.PRICE, entry -> entry.line().rate().manipulation())
        .number("Extra transport", Format.PRICE, entry -> entry.line().rate().extraTransport())
        .number(
            "Inefficient transport",
            Format.PRICE,
            entry -> entry.line().rate().inefficientTransport())
        .number("Handling", Format.PRICE, entry -> entry.line().rate().handling())
        .quantity("Extra km", entry -> entry.line().route().extraKm())
        .text("On Rates", Entry::status)
        .value("Unit cost before", entry -> Value.of(entry.before(), Format.PRICE))
        .build();
  }
}
