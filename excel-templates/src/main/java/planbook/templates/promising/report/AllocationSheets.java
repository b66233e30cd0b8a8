package planbook.templates.promising.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Value;
import planbook.models.promising.input.Amounts;
import planbook.models.promising.problem.AllocationRequest;
import planbook.models.promising.result.OrderBook;
import planbook.models.promising.result.SupplyWeek;
import planbook.models.promising.solver.allocation.Allotment;
import planbook.models.promising.solver.scoring.Scorecard;
import planbook.templates.promising.input.Labels;

/** The steps behind the promises: scores, allocations, and the supply that is left. */
public final class AllocationSheets {
  private record Allocated(AllocationRequest request, long onTime, long late) {
    Allocated plus(Allocated other) {
      return new Allocated(request, onTime + other.onTime, late + other.late);
    }
  }

  private AllocationSheets() {}

  static Sheet scores(List<OrderBook> results, Labels labels) {
    ToIntFunction<ResultRow<Scorecard>> segment =
        row -> row.result().ranking().segmentOf(row.item().profile().customer());
    return new SheetBuilder<>("Scores", ResultRow.each(results, result -> result.ranking().cards()))
        .value("Product", row -> labels.product(row.result().product()))
        .value(
            "Customer",
            row -> labels.customer(row.result().product(), row.item().profile().customer()))
        .number(
            "Score",
            Format.DECIMAL,
            row -> row.item().score(row.result().product().policy().weights()))
        .number("Segment", Format.WHOLE, row -> segment.applyAsInt(row) + 1)
        .number(
            "Segment score",
            Format.DECIMAL,
            row -> row.result().ranking().score(segment.applyAsInt(row)))
        .number("Accuracy", Format.PERCENT, row -> row.item().profile().accuracy())
        .value("Lead time", row -> Value.of(row.item().profile().leadTime(), Format.DECIMAL))
        .number("Profit", Format.GENERAL, row -> row.item().profile().profit())
        .number("Accuracy points", Format.DECIMAL, row -> row.item().accuracy())
        .number("Lead time points", Format.DECIMAL, row -> row.item().leadTime())
        .number("Profit points", Format.DECIMAL, row -> row.item().profit())
        .number("Weeks judged", Format.WHOLE, row -> row.item().profile().weeksJudged())
        .number("Orders seen", Format.WHOLE, row -> row.item().profile().ordersSeen())
        .remarks(
            List.of(
                "Who is served first",
                "Points run from 0 for a product's worst customer to 1 for its best, and the score"
                    + " is their weighted sum. Accuracy stays at 100% until the weeks judged prove"
                    + " a bias. A customer without a lead time gets the mean of the others."))
        .build();
  }

  static Sheet allocations(List<OrderBook> results, Labels labels) {
    return new SheetBuilder<>("Allocations", ResultRow.each(results, AllocationSheets::allocated))
        .value("Product", row -> labels.product(row.result().product()))
        .value(
            "Customer",
            row -> labels.customer(row.result().product(), row.item().request.customer()))
        .value("Week", row -> labels.cell(row.item().request.week()))
        .quantity("Quantity", row -> Amounts.units(row.item().onTime + row.item().late))
        .quantity("Of which late", row -> Amounts.units(row.item().late))
        .quantity("Wanted", row -> Amounts.units(row.item().request.amount()))
        .text("Basis", row -> row.item().request.reserved() ? "reserved" : "forecast")
        .number(
            "Segment",
            Format.WHOLE,
            row -> row.result().ranking().segmentOf(row.item().request.customer()) + 1)
        .remarks(
            List.of(
                "What is held for whom",
                "This is the allocation at the start of "
                    + labels.text(labels.now())
                    + ", before that week's orders. Nothing is held for a week that the customer"
                    + " has already ordered for. The customers of a segment share what it holds."))
        .build();
  }

  private static List<Allocated> allocated(OrderBook result) {
    Map<AllocationRequest, Allocated> allocated = new LinkedHashMap<>();
    result.requests().forEach(request -> allocated.put(request, new Allocated(request, 0, 0)));
    for (Allotment part : result.allotments()) {
      long late = part.supplyWeek().since(part.request().week()) > 0 ? part.amount() : 0;
      allocated.merge(
          part.request(),
          new Allocated(part.request(), part.amount() - late, late),
          Allocated::plus);
    }
    return List.copyOf(allocated.values());
  }

  /** A note for each reservation that the supply cannot fill. */
  public static List<String> shortReservations(List<OrderBook> results, Labels labels) {
    return ResultRow.each(
            results.stream().filter(result -> !result.product().reservations().isEmpty()).toList(),
            AllocationSheets::allocated)
        .stream()
        .filter(
            row -> row.item().request.reserved() && row.item().onTime < row.item().request.amount())
        .map(
            row ->
                "Only "
                    + Labels.units(row.item().onTime)
                    + " of the "
                    + Labels.units(row.item().request.amount())
                    + " "
                    + row.productName()
                    + " reserved for "
                    + row.customerName(row.item().request.customer())
                    + " in "
                    + labels.text(row.item().request.week())
                    + " can be there in time.")
        .toList();
  }

  static Sheet availability(List<OrderBook> results, Labels labels) {
    List<ResultRow<SupplyWeek>> rows =
        ResultRow.each(
            results, result -> result.supply().stream().filter(week -> week.total() > 0).toList());
    return new SheetBuilder<>("Availability", rows)
        .value("Product", row -> labels.product(row.result().product()))
        .value("Week", row -> labels.cell(row.item().week()))
        .quantity("Supply", row -> Amounts.units(row.item().total()))
        .quantity("Promised", row -> Amounts.units(row.item().promised()))
        .quantity("Allocated", row -> Amounts.units(row.item().allocated()))
        .quantity("Unallocated", row -> Amounts.units(row.item().unallocated()))
        .remarks(
            List.of(
                "Where each week's supply stands after all orders",
                "Allocated supply waits for orders that are forecast. Unallocated supply is open to"
                    + " all. The current week includes stock from earlier weeks."))
        .build();
  }
}
