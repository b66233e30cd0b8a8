package planbook.io.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import planbook.io.schema.EntryCheck;

/**
 * A sheet to write: one table from A1, with remarks and charts beside it.
 *
 * @param remarks a title, then paragraphs in plain words; or nothing
 */
public record Sheet(
    String name,
    Role role,
    List<Heading> headings,
    List<List<Value>> rows,
    List<String> remarks,
    List<Chart> charts,
    List<EntryRule> rules,
    Presentation presentation) {

  /** With the plain look of its role. */
  public Sheet(
      String name,
      Role role,
      List<Heading> headings,
      List<List<Value>> rows,
      List<String> remarks,
      List<Chart> charts,
      List<EntryRule> rules) {
    this(
        name,
        role,
        headings,
        rows,
        remarks,
        charts,
        rules,
        Presentation.plain(
            switch (role) {
              case RESULT -> Tab.DETAIL;
              case INPUT -> Tab.INPUT;
              case GUIDE -> Tab.GUIDE;
            }));
  }

  /** The rows that fit below a header. */
  public static final int MAX_ROWS = 1_048_575;

  /** What a sheet is for. Only results are marked as Planbook's, and replaced by later runs. */
  public enum Role {
    RESULT,
    INPUT,
    GUIDE
  }

  /**
   * A column's header.
   *
   * @param format of the column's texts, and of cells that a user fills in later
   * @param muted marks an optional column
   * @param width in characters; 0 to fit the contents. Numbers get the room that they need anyway.
   * @param week the header's cell, in a table with weeks across
   */
  public record Heading(
      String title, Format format, boolean muted, int width, Optional<Value> week) {
    public Heading(String title, Format format, boolean muted) {
      this(title, format, muted, 0, Optional.empty());
    }

    /** What its cell holds. */
    public Value value() {
      return week.orElseGet(() -> new Value.Text(title));
    }
  }

  /**
   * A hint and a check for a stretch of a column. Rows count from 0 at the header, both included.
   */
  public record EntryRule(
      int column, int firstRow, int lastRow, String title, String hint, EntryCheck check) {}

  public int columnOf(String title) {
    return IntStream.range(0, headings.size())
        .filter(column -> headings.get(column).title.equals(title))
        .findFirst()
        .orElseThrow();
  }

  public Sheet truncated() {
    return new Sheet(
        name,
        role,
        headings,
        rows.subList(0, Math.min(rows.size(), MAX_ROWS)),
        remarks,
        charts,
        rules,
        presentation);
  }

  public Sheet with(Presentation other) {
    return new Sheet(name, role, headings, rows, remarks, charts, rules, other);
  }
}
