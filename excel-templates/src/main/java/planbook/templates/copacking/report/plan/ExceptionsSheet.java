package planbook.templates.copacking.report.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import planbook.io.report.Format;
import planbook.io.report.Shade;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Tab;
import planbook.models.copacking.result.WeeklyPlan;
import planbook.templates.copacking.input.Labels;

/** What needs a decision, with the most money first. */
public final class ExceptionsSheet {
  public static final String NAME = "Exceptions";
  private static final int TEXT_WIDTH = 58;

  private final Labels labels;
  private final List<ExceptionItem> items;

  public ExceptionsSheet(WeeklyPlan plan, Labels labels) {
    this.labels = labels;
    items =
        Stream.concat(
                new StockExceptions(plan, labels).all(), new SiteExceptions(plan, labels).all())
            .filter(item -> item.amount() >= 0.5)
            .sorted(Comparator.comparingDouble(item -> -item.amount()))
            .toList();
  }

  public Sheet sheet() {
    return new SheetBuilder<>(NAME, items)
        .number("Amount", Format.WHOLE, ExceptionItem::amount)
        .text("Kind", item -> item.kind().name().toLowerCase(Locale.ROOT).replace('_', ' '))
        .shaded(item -> shade(item.kind()))
        .text(
            "Product",
            item -> item.product() == ExceptionItem.NONE ? "" : labels.product(item.product()))
        .frozen()
        .text("Site", item -> labels.site(item.site()))
        .value("Week", item -> labels.week(item.week()))
        .paragraph("Cause", TEXT_WIDTH, ExceptionItem::cause)
        .paragraph("What to do", TEXT_WIDTH, ExceptionItem::action)
        .text(
            "Description",
            item -> item.product() == ExceptionItem.NONE ? "" : labels.description(item.product()))
        .remarks(
            items.isEmpty()
                ? List.of("Nothing needs a decision")
                : List.of(
                    "Exceptions of " + labels.weekText(0) + ", by the money at stake",
                    "Amount is the cost that a decision could still avoid. For a limit that is"
                        + " passed it is the value of the goods, and for a large change a tenth of"
                        + " that."))
        .tab(Tab.MAIN)
        .printTableOnly()
        .build();
  }

  private static Optional<Shade> shade(ExceptionItem.Kind kind) {
    return switch (kind) {
      case SHORTAGE, PAST_A_LIMIT -> Optional.of(Shade.ALERT);
      case SHORTAGE_RISK, LOW_STOCK, UNSOLD_STOCK, UNDER_MIN, OVER_MAX ->
          Optional.of(Shade.CAUTION);
      case OVERRULE -> Optional.of(Shade.ACCENT);
      case LARGE_CHANGE -> Optional.empty();
    };
  }
}
