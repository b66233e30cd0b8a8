package planbook.templates.copacking.report.cycle;

import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import planbook.io.cells.CellAddress;
import planbook.io.report.Shade;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Tab;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.input.ShiftBand;
import planbook.templates.model.Words;

/** The first sheet of a site's file: whom it is for, and what is asked of them. */
final class SiteCover {
  private static final DateTimeFormatter DAY =
      DateTimeFormatter.ofPattern("EEEE d MMMM uuuu", Locale.ENGLISH);

  private record Line(String topic, String text) {}

  private SiteCover() {}

  static Sheet of(SiteShare share) {
    List<Line> lines = lines(share);
    Sheet table =
        new SheetBuilder<>("Summary", lines)
            .text("Production order", Line::topic)
            .width(20)
            .shaded(line -> Optional.of(Shade.STRONG))
            .linked(
                line ->
                    Optional.of(line.topic)
                        .filter(List.of(SiteOrders.NAME, SiteOutlook.NAME)::contains)
                        .map(CellAddress::wholeSheet))
            .paragraph(share.week().code(0), 90, Line::text)
            .rowsShaded(
                line -> Optional.of(Shade.BLOCK_START).filter(rule -> !line.topic.isEmpty()))
            .tab(Tab.GUIDE)
            .build();
    return new Sheet(
        table.name(),
        Sheet.Role.GUIDE,
        table.headings(),
        table.rows(),
        List.of(),
        List.of(),
        List.of(),
        table.presentation());
  }

  private static List<Line> lines(SiteShare share) {
    List<Release> orders = share.orders();
    Line gap = new Line("", "");
    List<Line> lines =
        new ArrayList<>(
            List.of(
                gap, new Line("To", share.name()), new Line("Make in", week(share, 0, "from "))));
    if (orders.isEmpty()) {
      lines.add(new Line("Ordered", "There are no orders for you this week."));
    } else {
      lines.add(new Line("Deliver by", "The start of " + week(share, share.leadTime(), "on ")));
      lines.add(
          new Line(
              "Ordered",
              Words.count(orders.stream().mapToDouble(Release::quantity).sum(), "unit")
                  + " in "
                  + Words.count(orders.size(), "order")));
      lines.add(
          new Line(
              "Amount",
              String.format(Locale.ROOT, "%,.2f", orders.stream().mapToDouble(share::amount).sum())
                  + " at your prices, before any charges for the load"));
    }
    lines.add(new Line("Load", Words.count(share.load(0), "shift") + contract(share.band(0))));
    lines.add(gap);
    lines.add(
        new Line(
            SiteOrders.NAME,
            "This week's firm orders. Please confirm them, and quote the order number on deliveries"
                + " and invoices. They replace any that you were sent for this week before."));
    lines.add(
        new Line(
            SiteOutlook.NAME,
            "What we expect to order in the coming weeks, and the load against your contract. It is"
                + " a plan that may change, and not an order."));
    return lines;
  }

  private static String week(SiteShare share, int ahead, String before) {
    OrderWeek week = share.week();
    return week.hasDates()
        ? week.code(ahead) + ", " + before + DAY.format(week.monday(ahead))
        : share.labels().weekText(ahead);
  }

  private static String contract(ShiftBand band) {
    double most = Math.min(band.max(), band.ceiling());
    if (Double.isFinite(most)) {
      return ", against a contract for "
          + (band.min() > 0 && band.min() < most
              ? Words.number(band.min()) + " to "
              : band.min() > 0 ? "" : "up to ")
          + Words.number(most);
    }
    return band.min() > 0 ? ", against a contract for at least " + Words.number(band.min()) : "";
  }
}
