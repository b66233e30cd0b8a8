package planbook.io.report;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import planbook.io.cells.CellAddress;

/**
 * What a first sheet shows beside its table, together with its remarks and charts.
 *
 * @param links the names of the results that it leads to
 * @param listTitle stands above the lines
 */
public record Dashboard(
    List<Tile> tiles,
    List<String> links,
    String listTitle,
    List<Line> lines,
    Optional<Warning> warning) {
  /** A headline figure, with a few words below it. */
  public record Tile(String label, Value value, String note, Optional<Shade> shade) {}

  /** An entry of a short list, which leads to its cell. */
  public record Line(Value amount, String text, CellAddress target) {}

  /**
   * A text that the spreadsheet shows while a condition on another result holds.
   *
   * @param condition makes a formula, given what stands before an address on that result's sheet
   */
  public record Warning(String result, UnaryOperator<String> condition, String text) {}
}
