package planbook.templates.copacking.report.cycle;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import planbook.io.report.Format;
import planbook.io.report.Shade;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Tab;
import planbook.io.report.Value;
import planbook.models.copacking.input.Release;
import planbook.templates.copacking.input.Labels;

/** The sheet of a site's file with this week's orders. */
final class SiteOrders {
  static final String NAME = "Orders";

  private SiteOrders() {}

  static Sheet of(SiteShare share) {
    Labels labels = share.labels();
    OrderWeek week = share.week();
    List<Release> orders = share.orders();
    SheetBuilder<Release> sheet =
        new SheetBuilder<>(NAME, orders)
            .text("Order number", line -> week.orderNumber(line.product()))
            .shaded(line -> Optional.of(Shade.STRONG))
            .text("Product", line -> labels.product(line.product()))
            .text("Description", line -> labels.description(line.product()))
            .number("Quantity", Format.WHOLE, Release::quantity)
            .shaded(line -> Optional.of(Shade.STRONG))
            .value("Week", line -> labels.week(0));
    if (week.hasDates()) {
      sheet
          .value("Make from", line -> new Value.Day(week.monday(0)))
          .value("Deliver by", line -> new Value.Day(week.monday(share.leadTime())));
    } else {
      sheet.value("Delivery week", line -> labels.week(share.leadTime()));
    }
    boolean inCents =
        orders.stream()
            .mapToDouble(line -> 100 * share.rate(line).unitCost())
            .allMatch(cents -> Math.abs(cents - Math.rint(cents)) < 1e-6);
    sheet
        .number("Shifts", Format.DECIMAL, share::shifts)
        .number(
            "Unit price",
            inCents ? Format.DECIMAL : Format.PRICE,
            line -> share.rate(line).unitCost());
    if (orders.stream().anyMatch(line -> share.rate(line).lots().setupCost() > 0)) {
      sheet.number("Setup", Format.DECIMAL, line -> share.rate(line).lots().setupCost());
    }
    Set<Release> banded =
        IntStream.range(0, orders.size())
            .filter(row -> row % 2 == 1)
            .mapToObj(orders::get)
            .collect(Collectors.toSet());
    return sheet
        .number("Amount", Format.DECIMAL, share::amount)
        .rowsShaded(line -> Optional.of(Shade.BAND).filter(band -> banded.contains(line)))
        .remarks(
            List.of(
                (orders.isEmpty() ? "No orders for " : "Orders for ")
                    + share.name()
                    + ", "
                    + week.code(0)))
        .printTableOnly()
        .tab(Tab.MAIN)
        .build();
  }
}
