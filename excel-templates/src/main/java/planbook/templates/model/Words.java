package planbook.templates.model;

import java.util.List;
import java.util.Locale;

/** Numbers as they stand in sentences, the same under any locale. */
public final class Words {
  private Words() {}

  /** Whole when it is, or large; otherwise to two decimals. */
  public static String number(double value) {
    boolean whole = Math.abs(value) >= 1000 || Math.abs(value - Math.rint(value)) < 1e-9;
    return String.format(Locale.ROOT, whole ? "%,.0f" : "%,.2f", value);
  }

  public static String percent(double share) {
    return String.format(Locale.ROOT, "%.2f%%", 100 * share);
  }

  /** Such as "A, B, C, D, E and 7 more". */
  public static String some(List<String> names) {
    int named = Math.min(5, names.size());
    return String.join(", ", names.subList(0, named))
        + (named < names.size() ? " and " + (names.size() - named) + " more" : "");
  }

  /** Such as "1 site" and "4 sites". */
  public static String count(double value, String noun) {
    return number(value) + " " + noun + (value == 1 ? "" : "s");
  }
}
