package planbook.io.report;

/** Estimates how a spreadsheet wraps a text. Not every program works that out on opening. */
final class TextLines {
  /** Characters from here on, as in Chinese, Japanese and Korean, are twice as wide. */
  private static final int FIRST_WIDE = 0x2E80;

  private TextLines() {}

  /** The lines that a text needs at a width in characters, when it breaks between words. */
  static int count(String text, int width) {
    return Math.max(1, text.lines().mapToInt(paragraph -> wrapped(paragraph, width)).sum());
  }

  /** The text, or its start and an ellipsis if it has more characters than this. */
  static String cut(String text, int length) {
    return text.codePointCount(0, text.length()) <= length
        ? text
        : text.substring(0, text.offsetByCodePoints(0, length - 1)) + "\u2026";
  }

  private static int wrapped(String paragraph, int width) {
    int lines = 1;
    int used = 0;
    for (String word : paragraph.split(" ", -1)) {
      int length = word.chars().map(letter -> letter < FIRST_WIDE ? 1 : 2).sum();
      if (used > 0 && used + length > width) {
        lines++;
        used = 0;
      }
      int broken = Math.max(0, length - 1) / width;
      lines += broken;
      used += length - broken * width + 1;
    }
    return lines;
  }
}
