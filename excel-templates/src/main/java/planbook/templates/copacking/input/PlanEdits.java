package planbook.templates.copacking.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import planbook.io.cells.BadInputException;
import planbook.io.cells.CellAddress;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.io.tables.Values;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Overrule;
import planbook.templates.copacking.schema.ReadBackSheets;

/**
 * What the planner has typed on Plan, found by comparing it with what the last solve wrote. A line
 * that is cleared or deleted is dropped if it was the solver's, and taken back if it was overruled.
 */
public final class PlanEdits {
  /**
   * A plan that starts further ahead than this counts its weeks in another way than Current week
   * does now.
   */
  private static final int FURTHEST_START = 104;

  private record Slot(int week, String product) {}

  private final Input input;
  private final Labels labels;
  private final ResultNames names;
  private final List<WrittenLine> lines = new ArrayList<>();
  private final List<Overrule> overrules = new ArrayList<>();
  private final List<CellAddress> cells = new ArrayList<>();
  private final List<CellAddress> takenBack = new ArrayList<>();
  private final Map<ProductWeek, CellAddress> quantityCells = new HashMap<>();
  private final ReleasedRows released;
  private final OverruleMapping mapping;
  private final Set<Integer> productsTakenBack = new HashSet<>();
  private final boolean emptied;
  private final IntSummaryStatistics weeks;
  private final CellAddress sheet;

  /** Throws the input's problems, with those of the edits. */
  public PlanEdits(Input input, CopackingInput model) throws BadInputException {
    this(input, model, true);
  }

  /** For a week that is over, in which Released alone says what was made. */
  public static PlanEdits whenClosing(Input input, CopackingInput model) throws BadInputException {
    return new PlanEdits(input, model, false);
  }

  private PlanEdits(Input input, CopackingInput model, boolean mustAgreeWithReleased)
      throws BadInputException {
    this.input = input;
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
    released = new ReleasedRows(input, labels);
    mapping = new OverruleMapping(input, model, names, released);
    Optional<Table> last =
        input.earlierResult(ReadBackSheets.LAST_PLAN).filter(table -> table.size() > 0);
    // Deleting a plan's only row drops that line.
    emptied =
        plan.filter(table -> table.size() == 0).isPresent()
            && last.filter(table -> table.size() > 1).isPresent();
    if (plan.isPresent() && !emptied && firstWeek() <= FURTHEST_START) {
      compare(plan.get(), written(plan.get(), last, model));
    } else if (last.stream()
        .flatMap(Table::rows)
        .anyMatch(row -> week(row) >= 0 && WrittenLine.of(row, 0).overruled())) {
      input
          .findings()
          .note(
              sheet,
              "The last plan is no longer on this sheet, so its overrules do not hold any more.");
    }
    if (mustAgreeWithReleased) {
      mapping.clashes().forEach(clash -> input.findings().problem(clash.where(), clash.message()));
    }
    input.findings().throwIfAny();
  }

  private int week(Values row) {
    return labels.weeksAhead(row.get(ReadBackSheets.WEEK));
  }

  private List<WrittenLine> written(Table plan, Optional<Table> last, CopackingInput model)
      throws BadInputException {
    boolean hasSolversColumns =
        plan.has(ReadBackSheets.SOLVER_QUANTITY) && plan.has(ReadBackSheets.SOLVER_SITE);
    if (last.isPresent() && (hasSolversColumns || !wasSolvedByTheFirstRelease())) {
      return last.get().rows().map(row -> WrittenLine.of(row, week(row))).toList();
    }
    if (!hasSolversColumns && plan.has(ReadBackSheets.SHIFTS)) {
      return new RecoveredLines(input, model, names, plan, firstWeek()).all();
    }
    return plan.rows()
        .map(row -> WrittenLine.of(row, week(row)))
        .map(
            line ->
                line.overruled()
                    ? line
                    : hasSolversColumns
                        ? line.withoutOverrule()
                        : WrittenLine.ofSolver(
                            line.week(), line.product(), line.site(), line.quantity()))
        .toList();
  }

  /** That release rewrites Plan, and leaves Last plan behind. */
  private boolean wasSolvedByTheFirstRelease() throws BadInputException {
    return input
        .earlierResult(ReadBackSheets.KPIS)
        .filter(
            kpis ->
                kpis.rows()
                    .flatMap(row -> row.find(ReadBackSheets.KPI).stream())
                    .noneMatch(name -> name.shown().equals(ReadBackSheets.OVERRULES)))
        .isPresent();
  }

  private void compare(Table plan, List<WrittenLine> written) {
    Map<Slot, WrittenLine> before = new LinkedHashMap<>();
    written.forEach(
        line -> before.putIfAbsent(new Slot(line.week(), names.productKey(line.product())), line));
    Map<Slot, Values> now = new LinkedHashMap<>();
    for (Values row : plan.rows().toList()) {
      Slot slot = new Slot(week(row), names.productKey(row.get(ReadBackSheets.PRODUCT)));
      if (slot.week >= 0) {
        now.merge(slot, row, this::oneOf);
      } else if (slot.week < firstWeek()
          && !before.containsKey(slot)
          && row.find(ReadBackSheets.TYPED_QUANTITY).orElse(0.0) > 0) {
        refuse(
            row.at(ReadBackSheets.WEEK),
            labels.weekText(slot.week)
                + " has passed; enter "
                + labels.weekText(0)
                + " or a later week, or delete this row");
      }
    }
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
        .ifPresent(product -> quantityCells.put(new ProductWeek(product, written.week()), at));
    if (quantity == null) {
      if (!added) {
        cleared(written, at);
      }
    } else if (!added && isSame(site, quantity, written.site(), written.quantity())) {
      lines.add(written);
      if (written.overruled()) {
        overrule(
            written,
            new OverruleMapping.Typed(
                site, quantity, false, row.at(ReadBackSheets.TYPED_SITE), at));
      }
    } else if (written.overruled()
        && quantity > 0
        && isSame(site, quantity, written.solverSite(), written.solverQuantity())) {
      takeBack(written, at);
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
      overrule(
          written,
          new OverruleMapping.Typed(site, quantity, true, row.at(ReadBackSheets.TYPED_SITE), at));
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
        overrule(written, new OverruleMapping.Typed(written.site(), 0, true, at, at));
      }
      return;
    }
    takeBack(written, at);
    if (written.week() == 0
        && names
            .products()
            .find(written.product())
            .filter(product -> !released.hasQuantity(new ProductWeek(product, 0)))
            .isPresent()) {
      takenBack.add(at);
    }
  }

  private void takeBack(WrittenLine written, CellAddress at) {
    cells.add(at);
    lines.add(written.withoutOverrule());
    names.products().find(written.product()).ifPresent(productsTakenBack::add);
  }

  private void overrule(WrittenLine written, OverruleMapping.Typed typed) {
    mapping.of(written, typed).ifPresent(overrules::add);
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

  /** Whether all rows of Plan have been deleted, in order to start afresh. */
  boolean isEmptied() {
    return emptied;
  }

  Set<Integer> productsTakenBack() {
    return productsTakenBack;
  }

  /** Old and new ones. */
  List<Overrule> overrules() {
    return overrules;
  }

  /** The quantity cell of a product's line, by weeks ahead. */
  public Optional<CellAddress> cellOf(int product, int week) {
    return Optional.ofNullable(quantityCells.get(new ProductWeek(product, week)));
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
