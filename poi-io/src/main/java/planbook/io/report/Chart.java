package planbook.io.report;

import java.util.List;
import java.util.Optional;

/**
 * A native chart of cells in the same report.
 *
 * @param across the horizontal axis of a scatter chart; empty for a chart of categories
 */
public record Chart(
    String title,
    String valueTitle,
    Range categories,
    List<Series> series,
    Optional<Across> across) {

  public Chart(String title, String valueTitle, Range categories, List<Series> series) {
    this(title, valueTitle, categories, series, Optional.empty());
  }

  /** A chart of {@link Series#points}, of which there must be some. */
  public static Chart scatter(String title, Across across, String valueTitle, List<Series> series) {
    return new Chart(
        title, valueTitle, series.get(0).across().orElseThrow(), series, Optional.of(across));
  }

  /** How many lying bars it has. */
  int bars() {
    return series.get(0).mark == Mark.BAR ? categories.toRow - categories.fromRow : 0;
  }

  /** Some rows of a sheet, whose columns are charted. They count as in a {@link Range}. */
  public record Rows(String sheet, int fromRow, int toRow) {
    public Range column(String column) {
      return new Range(sheet, column, fromRow, toRow);
    }

    public Series series(String column, Mark mark, Tone tone) {
      return series(column, column, mark, tone);
    }

    public Series series(String name, String column, Mark mark, Tone tone) {
      return new Series(name, column(column), mark, tone);
    }

    /** A chart of one column against another. */
    public Chart chart(
        String title, String valueTitle, String categories, String column, Mark mark, Tone tone) {
      return new Chart(title, valueTitle, column(categories), List.of(series(column, mark, tone)));
    }
  }

  /** A horizontal axis of numbers, which must all be above 0 if it is logarithmic. */
  public record Across(String title, boolean logarithmic) {}

  /**
   * Cells of one column, by its header. Rows count from 0 below the header; the end is left out.
   */
  public record Range(String sheet, String column, int fromRow, int toRow) {
    public Sheet sheetIn(List<Sheet> report) {
      return report.stream()
          .filter(candidate -> candidate.name().equals(sheet))
          .findFirst()
          .orElseThrow();
    }

    public List<Value> valuesIn(List<Sheet> report) {
      Sheet found = sheetIn(report);
      int index = found.columnOf(column);
      return found.rows().subList(fromRow, toRow).stream().map(row -> row.get(index)).toList();
    }

    /** The number format that suits all its values, on an axis or as labels. */
    public Format formatIn(List<Sheet> report) {
      boolean large =
          valuesIn(report).stream()
              .anyMatch(value -> value instanceof Value.Numeric n && Math.abs(n.number()) >= 100);
      return holdsSharesIn(report) ? Format.PERCENT : large ? Format.WHOLE : Format.DECIMAL;
    }

    public boolean holdsSharesIn(List<Sheet> report) {
      return valuesIn(report).stream()
          .anyMatch(value -> value instanceof Value.Numeric n && n.format() == Format.PERCENT);
    }
  }

  /**
   * Values that are drawn alike.
   *
   * @param across for points, where each lies on the horizontal axis
   */
  public record Series(String name, Range values, Mark mark, Tone tone, Optional<Range> across) {
    public Series(String name, Range values, Mark mark, Tone tone) {
      this(name, values, mark, tone, Optional.empty());
    }

    public static Series points(String name, Range across, Range values, Tone tone) {
      return new Series(name, values, Mark.POINT, tone, Optional.of(across));
    }
  }

  /** A chart has either bars, which lie, or columns and lines, or points. */
  public enum Mark {
    BAR,
    COLUMN,
    LINE,
    DASHED_LINE,
    POINT
  }

  /** The colours that all charts share. */
  public enum Tone {
    MAIN("2F6690"),
    GOOD("3A9278"),
    CAUTION("E09F3E"),
    ALERT("C0392B"),
    VIOLET("7B5EA7"),
    SKY("6FB1D9"),
    BROWN("8C6247"),
    GREY("8A939B");

    private final String rgb;

    Tone(String rgb) {
      this.rgb = rgb;
    }

    /** For series that only need telling apart. */
    public static Tone nth(int series) {
      return values()[series % values().length];
    }

    public String rgb() {
      return rgb;
    }
  }
}
