package planbook.templates.promising;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Value;
import planbook.models.promising.Amounts;
import planbook.models.promising.plan.OrderBook;
import planbook.models.promising.plan.SupplyWeek;
import planbook.models.promising.problem.Claim;
import planbook.models.promising.score.Scorecard;
import planbook.models.promising.solver.Allotment;

/** The steps behind the promises: scores, allocations, and the supply that is left. */
final class AllocationSheets {
  private record Held(Claim claim, long onTime, long late) {
    Held plus(Held other) {
      return new Held(claim, onTime + other.onTime, late + other.late);
    }
  }

  private AllocationSheets() {}

  static Sheet scores(List<OrderBook> results, Labels labels) {
    ToIntFunction<Of<Scorecard>> segment =
        row -> row.result().ranking().segmentOf(row.item().conduct().customer());
    return new SheetBuilder<>("Scores", Of.each(results, result -> result.ranking().cards()))
        .value("Product", row -> labels.product(row.result().book()))
        .value(
            "Customer",
            row -> labels.customer(row.result().book(), row.item().conduct().customer()))
        .number(
            "Score",
            Format.DECIMAL,
            row -> row.item().score(row.result().book().policy().weights()))
        .number("Segment", Format.WHOLE, row -> segment.applyAsInt(row) + 1)
        .number(
            "Segment score",
            Format.DECIMAL,
            row -> row.result().ranking().score(segment.applyAsInt(row)))
        .number("Accuracy", Format.PERCENT, row -> row.item().conduct().accuracy())
        .value("Lead time", row -> Value.of(row.item().conduct().leadTime(), Format.DECIMAL))
        .number("Profit", Format.GENERAL, row -> row.item().conduct().profit())
        .number("Accuracy points", Format.DECIMAL, row -> row.item().accuracy())
        .number("Lead time points", Format.DECIMAL, row -> row.item().leadTime())
        .number("Profit points", Format.DECIMAL, row -> row.item().profit())
        .number("Weeks judged", Format.WHOLE, row -> row.item().conduct().weeksJudged())
        .number("Orders seen", Format.WHOLE, row -> row.item().conduct().ordersSeen())
        .remarks(
            List.of(
                "Who is served first",
                "Points run from 0 for a product's worst customer to 1 for its best, and the score"
                    + " is their weighted sum. Accuracy stays at 100% until the weeks judged prove"
                    + " a bias. A customer without a lead time gets the mean of the others."))
        .build();
  }

  static Sheet allocations(List<OrderBook> results, Labels labels) {
    return new SheetBuilder<>("Allocations", Of.each(results, AllocationSheets::held))
        .value("Product", row -> labels.product(row.result().book()))
        .value("Customer", row -> labels.customer(row.result().book(), row.item().claim.customer()))
        .value("Week", row -> labels.cell(row.item().claim.week()))
        .quantity("Quantity", row -> Amounts.units(row.item().onTime + row.item().late))
        .quantity("Of which late", row -> Amounts.units(row.item().late))
        .quantity("Wanted", row -> Amounts.units(row.item().claim.amount()))
        .text("Basis", row -> row.item().claim.reserved() ? "reserved" : "forecast")
        .number(
            "Segment",
            Format.WHOLE,
            row -> row.result().ranking().segmentOf(row.item().claim.customer()) + 1)
        .remarks(
            List.of(
                "What is held for whom",
                "This is the allocation at the start of "
                    + labels.text(labels.now())
                    + ", before that week's orders. Nothing is held for a week that the customer"
                    + " has already ordered for. The customers of a segment share what it holds."))
        .build();
  }

  private static List<Held> held(OrderBook result) {
    Map<Claim, Held> held = new LinkedHashMap<>();
    result.claims().forEach(claim -> held.put(claim, new Held(claim, 0, 0)));
    for (Allotment part : result.allotments()) {
      long late = part.supplyWeek().since(part.claim().week()) > 0 ? part.amount() : 0;
      held.merge(part.claim(), new Held(part.claim(), part.amount() - late, late), Held::plus);
    }
    return List.copyOf(held.values());
  }

  /** Reservations that the supply cannot fill. */
  static List<String> shortReservations(List<OrderBook> results, Labels labels) {
    return Of.each(
            results.stream().filter(result -> !result.book().reservations().isEmpty()).toList(),
            AllocationSheets::held)
        .stream()
        .filter(row -> row.item().claim.reserved() && row.item().onTime < row.item().claim.amount())
        .map(
            row ->
                "Only "
                    + Labels.units(row.item().onTime)
                    + " of the "
                    + Labels.units(row.item().claim.amount())
                    + " "
                    + row.product()
                    + " reserved for "
                    + row.customer(row.item().claim.customer())
                    + " in "
                    + labels.text(row.item().claim.week())
                    + " can be there in time.")
        .toList();
  }

  static Sheet availability(List<OrderBook> results, Labels labels) {
    List<Of<SupplyWeek>> rows =
        Of.each(
            results, result -> result.supply().stream().filter(week -> week.total() > 0).toList());
    return new SheetBuilder<>("Availability", rows)
        .value("Product", row -> labels.product(row.result().book()))
        .value("Week", row -> labels.cell(row.item().week()))
        .quantity("Supply", row -> Amounts.units(row.item().total()))
        .quantity("Promised", row -> Amounts.units(row.item().promised()))
        .quantity("Allocated", row -> Amounts.units(row.item().held()))
        .quantity("Unallocated", row -> Amounts.units(row.item().open()))
        .remarks(
            List.of(
                "Where each week's supply stands after all orders",
                "Allocated supply waits for orders that are forecast. Unallocated supply is open to"
                    + " all. The current week includes stock from earlier weeks."))
        .build();
  }
}
