package planbook.io.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.io.cells.Cell;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Findings;
import planbook.io.cells.Grid;
import planbook.io.cells.Names;
import planbook.io.schema.Field;
import planbook.io.schema.Schema;
import planbook.io.schema.SheetSpec;

/**
 * The row that names a table's columns.
 *
 * @param weekColumns in a wide layout, the columns headed by a week
 */
record Header(Grid.Line line, Map<Field<?>, Integer> columns, List<Integer> weekColumns) {
  static final Header NONE = new Header(new Grid.Line(-1, new Cell[0]), Map.of(), List.of());

  private static final int ROWS_SEARCHED = 100;
  private static final Pattern LIKE_A_WEEK =
      Pattern.compile(
          "(?i)(?!.*\\b(total|sum|average|avg)\\b)((W|WK|CW|KW|WEEK)?"
              + " ?\\d.*|.*(\\d[-/.]\\d|\\d{4}|\\b(W|WK|CW|KW|WEEK) ?\\d).*)");
  private static final Pattern LIKE_A_MONTH =
      Pattern.compile("(?i)(?!(total|sum|average|avg)\\b)\\p{L}{3,9}[-/.' ]{0,2}\\d\\d");

  /** Takes the row near the top that names the most columns, and reports what is wrong with it. */
  static Optional<Header> find(
      SheetSpec spec, Grid grid, BiPredicate<Field<?>, Cell> isWeek, Findings findings) {
    Header best = NONE;
    for (Grid.Line line : grid.lines().subList(0, Math.min(ROWS_SEARCHED, grid.lines().size()))) {
      Header header = read(spec, line, isWeek);
      if (header.score() > best.score()) {
        best = header;
      }
      if (best.missing(spec).isEmpty()) {
        break;
      }
    }
    if (best.columns.isEmpty()) {
      String needed =
          NONE.missing(spec).stream().map(Field::name).collect(Collectors.joining(", "));
      findings.problem(
          new CellAddress(grid.name(), 0, 0),
          "no header row found; add one with "
              + needed
              + (spec.mayBeAbsent()
                  ? ", or rename the sheet if it is not meant for Planbook"
                  : ""));
      return Optional.empty();
    }
    best.report(spec, grid.name(), findings);
    return Optional.of(best);
  }

  private static Header read(SheetSpec spec, Grid.Line line, BiPredicate<Field<?>, Cell> isWeek) {
    Map<Field<?>, Integer> columns = new LinkedHashMap<>();
    for (Field<?> field : spec.columns()) {
      // A column under its own name wins over one that only has an alias.
      Predicate<String> ownName =
          label -> Names.foldLabel(label).equals(Names.foldLabel(field.name()));
      IntStream.concat(labelled(line, ownName), labelled(line, field::isCalled))
          .findFirst()
          .ifPresent(column -> columns.put(field, column));
    }
    List<Integer> weeks =
        spec.weeksAcross()
            .filter(
                wide ->
                    !columns.isEmpty()
                        && !columns.containsKey(wide.week())
                        && !columns.containsKey(wide.quantity()))
            .map(wide -> weekColumns(wide, line, isWeek))
            .orElse(List.of());
    return new Header(line, columns, weeks);
  }

  private static List<Integer> weekColumns(
      SheetSpec.WeeksAcross wide, Grid.Line line, BiPredicate<Field<?>, Cell> isWeek) {
    boolean anyWeek = false;
    List<Integer> weekLike = new ArrayList<>();
    for (int column = 0; column < line.cells().length; column++) {
      Cell cell = line.cell(column);
      if (cell == null) {
        continue;
      }
      boolean week = isWeek.test(wide.week(), cell);
      anyWeek |= week;
      // A mistyped week among the others must be reported, not skipped as an extra column.
      if (week
          || !(cell instanceof Cell.Text)
          || LIKE_A_WEEK.matcher(cell.shown()).matches()
          || (!wide.holdsCalendarWeeks() && LIKE_A_MONTH.matcher(cell.shown()).matches())) {
        weekLike.add(column);
      }
    }
    return anyWeek ? weekLike : List.of();
  }

  private static IntStream labelled(Grid.Line line, Predicate<String> test) {
    return IntStream.range(0, line.cells().length)
        .filter(column -> line.cell(column) instanceof Cell.Text text && test.test(text.shown()));
  }

  private int score() {
    return columns.size() + (weekColumns.isEmpty() ? 0 : 2);
  }

  int[] usedColumns() {
    return Stream.concat(columns.values().stream(), weekColumns.stream())
        .mapToInt(Integer::intValue)
        .sorted()
        .toArray();
  }

  List<Field<?>> missing(SheetSpec spec) {
    List<Field<?>> missing = new ArrayList<>(spec.columns());
    missing.removeIf(field -> field.mayBeAbsent() || columns.containsKey(field));
    if (!weekColumns.isEmpty()) {
      spec.weeksAcross()
          .ifPresent(wide -> missing.removeAll(List.of(wide.week(), wide.quantity())));
    }
    return missing;
  }

  private void report(SheetSpec spec, String sheet, Findings findings) {
    List<Field<?>> missing = missing(spec);
    List<String> unused = new ArrayList<>();
    for (int column :
        labelled(line, label -> true).filter(c -> !weekColumns.contains(c)).toArray()) {
      String label = requireNonNull(line.cell(column)).shown();
      CellAddress at = new CellAddress(sheet, line.row(), column);
      boolean known = false;
      for (Field<?> field : spec.columns()) {
        Integer taken = columns.get(field);
        if (taken != null && taken == column) {
          Units.conflict(label, field).ifPresent(message -> findings.problem(at, message));
        } else if (taken != null
            && Names.foldLabel(label)
                .equals(Names.foldLabel(requireNonNull(line.cell(taken)).shown()))) {
          findings.problem(
              at,
              "column "
                  + label
                  + " is also in "
                  + new CellAddress(sheet, line.row(), taken).cell()
                  + "; rename or remove one");
        } else if (taken == null && Names.isSlip(label, field.name())) {
          findings.problem(
              at, "column " + label + " is not known; did you mean " + field.name() + "?");
          missing.remove(field);
        } else {
          continue;
        }
        known = true;
      }
      if (!known) {
        unused.add(label);
      }
    }
    CellAddress start = new CellAddress(sheet, line.row(), usedColumns()[0]);
    for (Field<?> field : missing) {
      String advice =
          Names.nearest(field.name(), unused)
              .map(label -> "should " + label + " be renamed?")
              .orElse("add it to this header row");
      findings.problem(start, "column " + field.name() + " is missing; " + advice);
    }
    if (!unused.isEmpty() && !spec.equals(Schema.SETTINGS)) {
      findings.note(start, "Columns that are not used: " + String.join(", ", unused) + ".");
    }
  }
}
