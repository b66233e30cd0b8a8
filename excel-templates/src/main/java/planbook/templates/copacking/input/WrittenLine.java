package planbook.templates.copacking.input;

import java.util.OptionalDouble;
import planbook.io.cells.Cell;
import planbook.io.cells.Names;
import planbook.io.schema.Field;
import planbook.io.tables.Values;
import planbook.templates.copacking.schema.ReadBackSheets;

/**
 * A line as the last solve wrote it on Plan. A quantity of 0 is no release.
 *
 * @param week counted from the current one
 * @param solverSite for an overruled line, the one that the solver had chosen; or else the line's
 *     own
 */
public record WrittenLine(
    int week,
    String product,
    String site,
    double quantity,
    boolean overruled,
    String solverSite,
    double solverQuantity,
    OptionalDouble overruleCost) {
  static WrittenLine ofSolver(int week, String product, String site, double quantity) {
    return new WrittenLine(
        week, product, site, quantity, false, site, quantity, OptionalDouble.empty());
  }

  /** A row of Last plan, or of Plan if nothing was typed in it. */
  static WrittenLine of(Values row, int week) {
    return new WrittenLine(
        week,
        row.get(ReadBackSheets.PRODUCT),
        row.find(ReadBackSheets.TYPED_SITE).orElse(""),
        row.find(ReadBackSheets.TYPED_QUANTITY).orElse(0.0),
        row.find(ReadBackSheets.WHY)
            .filter(why -> Names.fold(why.shown()).equals(ReadBackSheets.OVERRULED))
            .isPresent(),
        row.find(ReadBackSheets.SOLVER_SITE).map(Cell::shown).orElse(""),
        number(row, ReadBackSheets.SOLVER_QUANTITY).orElse(0),
        number(row, ReadBackSheets.OVERRULE_COST));
  }

  static OptionalDouble number(Values row, Field<Cell> column) {
    return row.find(column).orElse(null) instanceof Cell.Numeric number
        ? OptionalDouble.of(number.value())
        : OptionalDouble.empty();
  }

  WrittenLine withoutOverrule() {
    return ofSolver(week, product, solverSite, solverQuantity);
  }
}
