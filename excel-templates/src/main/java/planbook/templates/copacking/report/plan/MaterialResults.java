package planbook.templates.copacking.report.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Value;
import planbook.models.copacking.result.MaterialPlan;
import planbook.models.copacking.result.MaterialValue;
import planbook.models.copacking.result.WeeklyPlan;
import planbook.templates.copacking.input.Labels;
import planbook.templates.model.Words;

/** A plan's materials: what to order, what to expedite, and their stock by week. */
public record MaterialResults(WeeklyPlan plan, Labels labels) {
  public static final String ORDERS = "Material orders";
  static final String EXPEDITE = "Expedite";
  static final String STOCK = "Material plan";
  private static final String MATERIAL = "Material";
  private static final String WITH_ENOUGH = "Saving with enough";
  private static final int CHARTED = 10;

  private record Entry(int material, int week, MaterialPlan.MaterialWeek stock) {}

  public List<Sheet> sheets() {
    return List.of(orders(), expedite(), stock());
  }

  /** For a plan without materials, beside which the sheets of an earlier plan would mislead. */
  public static List<Sheet> emptied() {
    return Stream.of(ORDERS, EXPEDITE, STOCK)
        .map(
            name ->
                new SheetBuilder<String>(name, List.of())
                    .text(MATERIAL, text -> text)
                    .remarks(List.of("The last plan was made without materials"))
                    .build())
        .toList();
  }

  private List<MaterialPlan.Order> allOrders() {
    return plan.materials().stream()
        .flatMap(material -> material.orders().stream())
        .sorted(Comparator.comparingInt(MaterialPlan.Order::week))
        .toList();
  }

  Optional<String> summary() {
    if (plan.materials().isEmpty()) {
      return Optional.empty();
    }
    long now = allOrders().stream().filter(order -> order.week() == 0).count();
    String buy =
        now == 0
            ? "No " + (hasOrdered() ? "further " : "") + "material needs to be ordered this week."
            : "Order "
                + Words.count((double) now, "material")
                + " this week, as listed on "
                + ORDERS
                + ".";
    return Optional.of(
        buy
            + plan.shortMaterials().stream()
                .filter(value -> value.savingWithEnough() >= 0.5)
                .max(Comparator.comparingDouble(MaterialValue::savingWithEnough))
                .map(
                    best ->
                        " Of the materials that run out, more of "
                            + labels.material(best.material())
                            + " would save most, about "
                            + Words.number(Math.rint(best.savingWithEnough()))
                            + ". "
                            + EXPEDITE
                            + " lists them all.")
                .orElse(""));
  }

  private boolean hasOrdered() {
    return plan.materials().stream()
        .flatMap(material -> material.material().receipts().stream())
        .anyMatch(
            receipt -> receipt.orderedIn() != null && labels.weeksAhead(receipt.orderedIn()) == 0);
  }

  private Sheet orders() {
    List<MaterialPlan.Order> orders = allOrders();
    return new SheetBuilder<>(ORDERS, orders)
        .value("Order in", order -> labels.week(order.week()))
        .text(MATERIAL, order -> labels.material(order.material()))
        .quantity("Quantity", MaterialPlan.Order::quantity)
        .value("Arrives", order -> labels.week(order.arrives()))
        .text("Description", order -> labels.materialDescription(order.material()))
        .paragraph(
            "For the releases of",
            order ->
                Words.list(
                    order.releases().stream()
                        .map(
                            release ->
                                labels.product(release.product())
                                    + " ("
                                    + Words.number((double) release.quantity())
                                    + ")")
                        .toList()))
        .remarks(
            orders.isEmpty()
                ? List.of("Nothing to order")
                : List.of(
                    "What to buy",
                    "Each order is due as late as its lead time allows, for releases in the week of"
                        + " its arrival. Only those of "
                        + labels.weekText(0)
                        + " need action now. Releasing the week adds them to Material receipts;"
                        + " later ones may still change."))
        .build();
  }

  private Sheet expedite() {
    List<MaterialValue> values = plan.shortMaterials();
    SheetBuilder<MaterialValue> sheet =
        new SheetBuilder<>(EXPEDITE, values)
            .text(MATERIAL, value -> labels.material(value.material()))
            .number("Held up", Format.WHOLE, MaterialValue::heldUp)
            .number(WITH_ENOUGH, Format.WHOLE, MaterialValue::savingWithEnough)
            .number("One week sooner", Format.WHOLE, MaterialValue::savingIfSooner)
            .number("Saving per unit", Format.DECIMAL, MaterialValue::savingPerUnit)
            .quantity("Missing", MaterialValue::missing)
            .value(
                "Needed from",
                value -> value.firstMissing() < 0 ? Value.BLANK : labels.week(value.firstMissing()))
            .paragraph(
                "Products",
                value -> Words.list(value.products().stream().map(labels::product).toList()))
            .text(
                "They also lack",
                value -> Words.list(value.alsoShort().stream().map(labels::material).toList()))
            .text("Description", value -> labels.materialDescription(value.material()));
    if (values.isEmpty()) {
      return sheet
          .remarks(
              List.of(
                  plan.materialsAreValued()
                      ? "No material holds up a product"
                      : "The solve was stopped before this was worked out"))
          .build();
    }
    return sheet
        .remarks(
            List.of(
                "Where more material pays",
                "Held up is the cost of the shortages that the material causes. The savings say"
                    + " what the plan would gain with enough of it, with its receipts and lead time"
                    + " one week sooner, and for each unit in its best use. Missing is how"
                    + " much more would be enough.",
                "The savings are estimates for one material at a time. Where the products also lack"
                    + " another, it may take both to save much. To check one, enter the extra"
                    + " receipt and solve again."))
        .chart(
            new Chart.Rows(EXPEDITE, 0, Math.min(CHARTED, values.size()))
                .chart(
                    "What enough material would save",
                    "Saving",
                    MATERIAL,
                    WITH_ENOUGH,
                    Chart.Mark.BAR,
                    Chart.Tone.MAIN))
        .build();
  }

  /** Leaves out the later weeks in which nothing happens to a material. */
  private Sheet stock() {
    List<Entry> entries =
        plan.materials().stream()
            .flatMap(
                material ->
                    IntStream.range(0, material.weeks().size())
                        .mapToObj(
                            week -> new Entry(material.index(), week, material.weeks().get(week))))
            .filter(entry -> entry.week == 0 || entry.stock.receipts() + entry.stock.use() > 0)
            .toList();
    return new SheetBuilder<>(STOCK, entries)
        .text(MATERIAL, entry -> labels.material(entry.material))
        .value("Week", entry -> labels.week(entry.week))
        .quantity("Opening stock", entry -> entry.stock.opening())
        .quantity("Receipts", entry -> entry.stock.receipts())
        .quantity("New orders", entry -> entry.stock.bought())
        .quantity("Use", entry -> entry.stock.use())
        .quantity("Closing stock", entry -> entry.stock.closing())
        .text("Description", entry -> labels.materialDescription(entry.material))
        .build();
  }
}
