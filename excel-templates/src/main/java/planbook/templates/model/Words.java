package planbook.templates.model;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Numbers as they stand in sentences, the same under any locale. */
public final class Words {
  private static final int MOST_LISTED = 8;

  private Words() {}

  /** Whole when it is, or large; otherwise to two decimals. */
  public static String number(double value) {
    boolean whole = Math.abs(value) >= 1000 || Math.abs(value - Math.rint(value)) < 1e-9;
    return String.format(Locale.ROOT, whole ? "%,.0f" : "%,.2f", value);
  }

  public static String percent(double share) {
    return String.format(Locale.ROOT, "%.2f%%", 100 * share);
  }

  public static String list(List<String> names) {
    return list(names, "and");
  }

  /** Such as "A, B and C", cut short if there are many. */
  public static String list(List<String> names, String conjunction) {
    return inFull(
        names.size() <= MOST_LISTED
            ? names
            : Stream.concat(
                    names.stream().limit(MOST_LISTED - 1),
                    Stream.of(number(names.size() - MOST_LISTED + 1) + " more"))
                .toList(),
        conjunction);
  }

  /** The same, however many there are. */
  public static String inFull(List<String> names, String conjunction) {
    int last = names.size() - 1;
    return last <= 0
        ? String.join("", names)
        : String.join(", ", names.subList(0, last)) + " " + conjunction + " " + names.get(last);
  }

  /** Such as "1 site" and "4 sites". */
  public static String count(double value, String noun) {
    return number(value) + " " + noun + (value == 1 ? "" : "s");
  }

  /** A title, such as a button's, as part of a sentence. */
  public static String inSentence(String title) {
    return Character.toLowerCase(title.charAt(0)) + title.substring(1);
  }

  /** A button's title, as messages quote it. */
  public static String button(String title) {
    return '"' + title + '"';
  }
}
