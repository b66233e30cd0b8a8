package planbook.templates.copacking.report.plan;

import planbook.templates.copacking.input.Labels;
import planbook.templates.model.Words;

/**
 * Something in a plan that needs a decision.
 *
 * @param amount the money at stake
 * @param product {@link #NONE} if it concerns none, as for the site
 * @param week the first that it concerns, or the worst
 */
record ExceptionItem(
    double amount, Kind kind, int product, int site, int week, String cause, String action) {
  static final int NONE = -1;

  /** The sheet shows a kind by its name, in lower case and with spaces. */
  enum Kind {
    SHORTAGE,
    SHORTAGE_RISK,
    LOW_STOCK,
    UNSOLD_STOCK,
    UNDER_MIN,
    OVER_MAX,
    PAST_A_LIMIT,
    LARGE_CHANGE,
    OVERRULE
  }

  /** Such as "in 2027-W03" or "from 2027-W03 to 2027-W05". */
  static String during(int first, int last, Labels labels) {
    return first == last
        ? "in " + labels.weekText(first)
        : "from " + labels.weekText(first) + " to " + labels.weekText(last);
  }

  static String units(double units) {
    return Words.count(Math.max(1, Math.rint(units)), "unit");
  }
}
