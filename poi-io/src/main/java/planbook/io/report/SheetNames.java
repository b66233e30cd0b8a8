package planbook.io.report;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import planbook.io.cells.SheetSource;

/** Finds the sheets that a report's links and marks mean, in the workbook that it goes into. */
public final class SheetNames {
  private final List<Sheet> report;
  private final UnaryOperator<String> placeOf;
  private final List<String> present;

  /** See {@link SheetSource#placeOf} and {@link SheetSource#sheetNames}. */
  public SheetNames(List<Sheet> report, UnaryOperator<String> placeOf, List<String> present) {
    this.report = report;
    this.placeOf = placeOf;
    this.present = present;
  }

  /** The sheet of the result with this name, or else the sheet that has the name itself. */
  public String of(String name) {
    String place = placeOf.apply(name);
    return isWritten(name) || present.contains(place) ? place : name;
  }

  /** The sheet of an earlier result that the report does not refill. */
  public Optional<String> ofEarlier(String result) {
    return Optional.of(placeOf.apply(result))
        .filter(place -> present.contains(place) && !isWritten(result));
  }

  private boolean isWritten(String result) {
    return report.stream()
        .anyMatch(sheet -> sheet.role() == Sheet.Role.RESULT && sheet.name().equals(result));
  }
}
