package planbook.templates.copacking.report.cycle;

import java.time.DayOfWeek;
import java.time.LocalDate;
import planbook.io.report.Value;
import planbook.io.schema.CalendarWeek;
import planbook.models.copacking.input.CopackingInput;
import planbook.templates.copacking.input.Labels;

/** The week of a release, as the sites' orders name it. */
public final class OrderWeek {
  private final CalendarWeek week;
  private final Labels labels;

  public OrderWeek(CopackingInput model, Labels labels) {
    this.labels = labels;
    int index = model.currentWeek().index();
    // Only a week without a calendar is written as its own index.
    boolean plain = labels.week(0) instanceof Value.Numeric shown && shown.number() == index;
    week =
        new CalendarWeek(
            index, plain ? CalendarWeek.Style.PLAIN : CalendarWeek.Style.ISO, DayOfWeek.MONDAY);
  }

  boolean hasDates() {
    return week.style() != CalendarWeek.Style.PLAIN;
  }

  /** The first day of the week this far ahead, if weeks have dates. */
  LocalDate monday(int ahead) {
    return week.plus(ahead).date();
  }

  /** Such as 2027-W03 however the workbook writes it, or W3 without a calendar. */
  String code(int ahead) {
    return (hasDates() ? "" : "W") + week.plus(ahead).label();
  }

  /**
   * A product has at most one order a week. So the two make a number that is unique, and that no
   * other line, and no sorting of a sheet, can change.
   */
  public String orderNumber(int product) {
    return code(0) + "-" + labels.product(product);
  }
}
