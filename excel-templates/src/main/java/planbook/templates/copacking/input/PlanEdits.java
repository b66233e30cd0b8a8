package planbook.templates.copacking.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import planbook.io.cells.BadInputException;
import planbook.io.cells.CellAddress;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.io.tables.Values;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Overrule;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.input.Release;
import planbook.templates.copacking.schema.CopackingSheets.Keys;
import planbook.templates.copacking.schema.CopackingSheets.Released;
import planbook.templates.copacking.schema.ReadBackSheets;
import planbook.templates.model.Words;

/**
 * What the planner has typed on Plan, found by comparing it with what the last solve wrote. A line
 * that is cleared or deleted is dropped if it was the solver's, and taken back if it was overruled.
 */
public final class PlanEdits {
  private record Slot(int week, String product) {}

  private final Input input;
  private final CopackingInput model;
  private final Labels labels;
  private final ResultNames names;
  private final List<WrittenLine> lines = new ArrayList<>();
  private final List<Overrule> overrules = new ArrayList<>();
  private final List<CellAddress> cells = new ArrayList<>();
  private final List<CellAddress> takenBack = new ArrayList<>();
  private final Map<List<Integer>, CellAddress> quantityCells = new HashMap<>();
  private final Map<List<Integer>, Values> released = new HashMap<>();
  private final IntSummaryStatistics weeks;
  private final CellAddress sheet;

  /** Throws the input's problems, with those of the edits. */
  public PlanEdits(Input input, CopackingInput model) throws BadInputException {
    this.input = input;
    this.model = model;
    labels = new Labels(input);
    names = new ResultNames(input);
    Optional<Table> plan = input.editedResult(ReadBackSheets.PLAN);
    input.findings().throwIfAny();
    sheet = plan.map(Table::whole).orElse(CellAddress.wholeSheet(ReadBackSheets.PLAN.name()));
    weeks =
        input
            .earlierResult(ReadBackSheets.CAPACITY)
            .filter(loads -> loads.size() > 0)
            .or(() -> plan)
            .stream()
            .flatMap(Table::rows)
            .mapToInt(this::week)
            .summaryStatistics();
    input
        .table(Released.SHEET)
        .rows()
        .filter(row -> row.get(Released.QUANTITY) > 0)
        .forEach(
            row ->
                released.put(
                    List.of(row.get(Keys.PRODUCT), labels.weeksAhead(row.get(Released.WEEK))),
                    row));
    Optional<Table> last =
        input.earlierResult(ReadBackSheets.LAST_PLAN).filter(table -> table.size() > 0);
    if (plan.isPresent()
        && (plan.get().size() > 0 || last.filter(table -> table.size() == 1).isPresent())) {
      compare(plan.get(), written(plan.get(), last));
    } else if (last.stream()
        .flatMap(Table::rows)
        .anyMatch(row -> week(row) >= 0 && WrittenLine.of(row, 0).overruled())) {
      input
          .findings()
          .note(
              sheet,
              "The last plan is no longer on this sheet, so its overrules do not hold any more.");
    }
    input.findings().throwIfAny();
  }

  private int week(Values row) {
    return labels.weeksAhead(row.get(ReadBackSheets.WEEK));
  }

  private List<WrittenLine> written(Table plan, Optional<Table> last) throws BadInputException {
    if (!plan.has(ReadBackSheets.SOLVER_QUANTITY)) {
      return new RecoveredLines(input, model, names, plan, firstWeek()).all();
    }
    if (last.isPresent()) {
      return last.get().rows().map(row -> WrittenLine.of(row, week(row))).toList();
    }
    return plan.rows()
        .map(row -> WrittenLine.of(row, week(row)))
        .map(line -> line.overruled() ? line : line.withoutOverrule())
        .toList();
  }

  private void compare(Table plan, List<WrittenLine> written) {
    Map<Slot, WrittenLine> before = new LinkedHashMap<>();
    written.forEach(
        line -> before.putIfAbsent(new Slot(line.week(), names.productKey(line.product())), line));
    Map<Slot, Values> now = new LinkedHashMap<>();
    plan.rows()
        .filter(row -> week(row) >= 0)
        .forEach(
            row ->
                now.merge(
                    new Slot(week(row), names.productKey(row.get(ReadBackSheets.PRODUCT))),
                    row,
                    this::oneOf));
    now.forEach(
        (slot, row) ->
            compare(
                before.getOrDefault(
                    slot, WrittenLine.ofSolver(slot.week, row.get(ReadBackSheets.PRODUCT), "", 0)),
                row,
                !before.containsKey(slot)));
    before.forEach(
        (slot, line) -> {
          if (slot.week >= 0 && !now.containsKey(slot)) {
            cleared(line, sheet);
          }
        });
  }

  /** A line that is set to 0 may stand beside the one that replaces it. */
  private Values oneOf(Values first, Values second) {
    if (first.find(ReadBackSheets.TYPED_QUANTITY).orElse(0.0) == 0) {
      return second;
    }
    if (second.find(ReadBackSheets.TYPED_QUANTITY).orElse(0.0) > 0) {
      refuse(
          second.at(ReadBackSheets.PRODUCT),
          second.get(ReadBackSheets.PRODUCT)
              + " is also in "
              + first.at(ReadBackSheets.PRODUCT).cell()
              + "; keep one line a week");
    }
    return first;
  }

  private void compare(WrittenLine written, Values row, boolean added) {
    CellAddress at = row.at(ReadBackSheets.TYPED_QUANTITY);
    String site = row.find(ReadBackSheets.TYPED_SITE).orElse("");
    Double quantity = row.find(ReadBackSheets.TYPED_QUANTITY).orElse(null);
    names
        .products()
        .find(written.product())
        .ifPresent(product -> quantityCells.put(List.of(product, written.week()), at));
    if (quantity == null) {
      if (!added) {
        cleared(written, at);
      }
    } else if (!added && isSame(site, quantity, written.site(), written.quantity())) {
      lines.add(written);
      if (written.overruled()) {
        overrule(written, site, quantity, false, at, row.at(ReadBackSheets.TYPED_SITE));
      }
    } else if (written.overruled()
        && isSame(site, quantity, written.solverSite(), written.solverQuantity())) {
      cells.add(at);
      lines.add(written.withoutOverrule());
    } else if (names.products().find(written.product()).isEmpty() && (added || quantity > 0)) {
      refuse(
          row.at(ReadBackSheets.PRODUCT),
          "Product "
              + written.product()
              + " is not in Products"
              + names.products().advice(written.product(), "add it there, or delete this row"));
    } else {
      cells.add(quantity == written.quantity() ? row.at(ReadBackSheets.TYPED_SITE) : at);
      lines.add(written);
      overrule(written, site, quantity, true, at, row.at(ReadBackSheets.TYPED_SITE));
    }
  }

  private boolean isSame(String site, double quantity, String otherSite, double otherQuantity) {
    return Math.abs(quantity - otherQuantity) < 1e-6
        && (quantity == 0 || names.siteKey(site).equals(names.siteKey(otherSite)));
  }

  private void cleared(WrittenLine written, CellAddress at) {
    if (!written.overruled()) {
      lines.add(written);
      if (names.products().find(written.product()).isPresent()) {
        cells.add(at);
        overrule(written, written.site(), 0, true, at, at);
      }
      return;
    }
    cells.add(at);
    lines.add(written.withoutOverrule());
    if (written.week() == 0
        && names
            .products()
            .find(written.product())
            .filter(product -> !released.containsKey(List.of(product, 0)))
            .isPresent()) {
      takenBack.add(at);
    }
  }

  private void overrule(
      WrittenLine written,
      String siteName,
      double quantity,
      boolean isNew,
      CellAddress at,
      CellAddress siteAt) {
    int product = names.products().find(written.product()).orElse(-1);
    if (product < 0) {
      input
          .findings()
          .note(sheet, written.product() + " is no longer in Products, so its overrule is gone.");
      return;
    }
    Product made = model.products().get(product);
    Optional<Integer> site = names.sites().find(siteName);
    if (Math.abs(quantity - Math.rint(quantity)) > 1e-6) {
      refuse(at, "Quantity " + Words.number(quantity) + " is no whole number of units; round it");
    } else if (quantity > 0 && site.isEmpty()) {
      refuse(
          siteAt,
          siteName.isEmpty()
              ? "Site is blank; enter the site that is to make " + made.name()
              : "Site "
                  + siteName
                  + " is not in Sites"
                  + names.sites().advice(siteName, "choose another site"));
    } else if (quantity > 0 && made.rateAt(site.orElseThrow()).isEmpty()) {
      refuse(
          siteAt,
          "Rates has no row for "
              + made.name()
              + " at "
              + siteName
              + "; add one there or choose another site");
    } else {
      int usual = made.usualRate().map(Rate::site).orElse(0);
      Week week = model.currentWeek().plus(written.week());
      add(
          new Overrule(
              new Release(product, site.orElse(usual), week, Math.rint(quantity)),
              new Release(
                  product,
                  names.sites().find(written.solverSite()).orElse(Product.NO_SITE),
                  week,
                  written.solverQuantity()),
              isNew,
              isNew ? OptionalDouble.empty() : written.overruleCost()),
          at);
    }
  }

  /** What a site has been told goes before Plan. */
  private void add(Overrule overrule, CellAddress at) {
    Release line = overrule.line();
    Values firm = released.get(List.of(line.product(), labels.weeksAhead(line.week())));
    if (firm == null
        || (firm.get(Keys.SITE) == line.site() && firm.get(Released.QUANTITY) == line.quantity())) {
      overrules.add(overrule);
      LotNotes.brokenRule(model, line, labels)
          .ifPresent(
              text ->
                  input
                      .findings()
                      .note(
                          at,
                          text
                              + " Your line for "
                              + labels.product(line.product())
                              + " in "
                              + labels.weekText(line.week())
                              + " is kept as you typed it."));
    } else if (overrule.isNew()) {
      refuse(
          at,
          labels.product(line.product())
              + " is already released otherwise in "
              + firm.at(Released.QUANTITY)
              + "; if the site has agreed to the change, make it there too, and otherwise put the"
              + " released line back on Plan");
    } else {
      input
          .findings()
          .note(
              firm.at(Released.QUANTITY),
              "This row takes the place of your overrule of "
                  + labels.product(line.product())
                  + " in "
                  + labels.weekText(line.week())
                  + ".");
    }
  }

  private void refuse(CellAddress at, String message) {
    input.findings().problem(at, message);
  }

  /**
   * The cells that were typed since the last solve. The sheet as a whole stands for a deleted row.
   */
  public List<CellAddress> cells() {
    return cells;
  }

  /** Those among them that leave a line of the current week to the next solve. */
  List<CellAddress> takenBack() {
    return takenBack;
  }

  /**
   * From the current week on: the lines of the last solve, with the solver's own where an overrule
   * was taken back.
   */
  List<WrittenLine> lines() {
    return lines;
  }

  /** Old and new ones. */
  List<Overrule> overrules() {
    return overrules;
  }

  /** The quantity cell of a product's line, by weeks ahead. */
  public Optional<CellAddress> cellOf(int product, int week) {
    return Optional.ofNullable(quantityCells.get(List.of(product, week)));
  }

  /** The plan's first week, counted from the current one. */
  int firstWeek() {
    return weeks.getCount() == 0 ? 0 : weeks.getMin();
  }

  /** Its number of weeks with releases. */
  int horizon() {
    return weeks.getCount() == 0 ? 0 : weeks.getMax() - weeks.getMin() + 1;
  }

  public CellAddress sheet() {
    return sheet;
  }

  /** Differs when the edits do, and is empty without any. */
  public String inBrief() {
    return cells.isEmpty() ? "" : cells.toString() + overrules;
  }
}
