package planbook.templates.copacking.report.plan;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import planbook.io.cells.Names;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.tables.Table;
import planbook.models.copacking.result.ExplainedRelease;
import planbook.models.copacking.result.WeeklyPlan;
import planbook.templates.copacking.input.Labels;
import planbook.templates.copacking.schema.ReadBackSheets;

/** How a plan differs from the one that was in the workbook, from the current week on. */
public final class ChangesSheet {
  private record Slot(int week, String foldedProduct) {}

  private record Order(String product, String site, double quantity) {}

  private record Change(int week, String product, Order before, Order now) {}

  private static final Order NOTHING = new Order("", "", 0);

  private ChangesSheet() {}

  public static Sheet of(WeeklyPlan plan, Labels labels, Optional<Table> earlier) {
    List<Change> changes = earlier.map(table -> changes(plan, labels, table)).orElse(List.of());
    return new SheetBuilder<>("Changes", changes)
        .value("Week", change -> labels.week(change.week))
        .text("Product", Change::product)
        .text("Change", ChangesSheet::kind)
        .text("Previous site", change -> change.before.site)
        .text("Site", change -> change.now.site)
        .quantity("Previous quantity", change -> change.before.quantity)
        .quantity("Quantity", change -> change.now.quantity)
        .quantity("Difference", change -> change.now.quantity - change.before.quantity)
        .remarks(
            changes.isEmpty()
                ? List.of(
                    earlier.isPresent()
                        ? "The same as the previous plan"
                        : "No previous plan to compare with")
                : List.of())
        .build();
  }

  private static List<Change> changes(WeeklyPlan plan, Labels labels, Table earlier) {
    Map<Slot, Order> before = new HashMap<>();
    earlier
        .rows()
        .forEach(
            row ->
                put(
                    before,
                    labels.weeksAhead(row.get(ReadBackSheets.WEEK)),
                    new Order(
                        row.get(ReadBackSheets.PRODUCT),
                        row.get(ReadBackSheets.SITE),
                        row.get(ReadBackSheets.QUANTITY))));
    Map<Slot, Order> now = new HashMap<>();
    plan.releases().stream()
        .map(ExplainedRelease::release)
        .forEach(
            release ->
                put(
                    now,
                    release.week(),
                    new Order(
                        labels.product(release.product()),
                        labels.site(release.site()),
                        (double) release.quantity())));
    return Stream.concat(before.keySet().stream(), now.keySet().stream())
        .distinct()
        .filter(slot -> slot.week >= 0)
        .sorted(Comparator.comparingInt(Slot::week).thenComparing(Slot::foldedProduct))
        .map(
            slot -> {
              Order old = before.getOrDefault(slot, NOTHING);
              return new Change(
                  slot.week,
                  now.getOrDefault(slot, old).product,
                  old,
                  now.getOrDefault(slot, NOTHING));
            })
        .filter(change -> !kind(change).isEmpty())
        .toList();
  }

  private static void put(Map<Slot, Order> orders, int week, Order order) {
    orders.put(new Slot(week, Names.fold(order.product)), order);
  }

  /** Empty when nothing has changed. */
  private static String kind(Change change) {
    double difference = change.now.quantity - change.before.quantity;
    if (change.before.quantity == 0 || change.now.quantity == 0) {
      return difference == 0 ? "" : difference > 0 ? "new" : "dropped";
    }
    if (!Names.fold(change.before.site).equals(Names.fold(change.now.site))) {
      return "other site";
    }
    return difference == 0 ? "" : difference > 0 ? "more" : "less";
  }
}
