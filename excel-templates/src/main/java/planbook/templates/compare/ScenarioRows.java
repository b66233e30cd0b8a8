package planbook.templates.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Cell;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Findings;
import planbook.io.cells.Names;
import planbook.io.schema.Field;
import planbook.io.schema.NumberType;
import planbook.io.schema.Schema;
import planbook.io.schema.SheetSpec;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.io.tables.Values;
import planbook.io.tables.Variation;
import planbook.templates.model.CommonSettings;
import planbook.templates.model.Scenarios;
import planbook.templates.model.Words;

/** Applies the rows of the sheet Scenarios to the input, and names what is wrong with them. */
final class ScenarioRows {
  private static final int MAX_SCENARIOS = 200;

  record Scenario(String name, Input input, CellAddress at) {}

  private final Input input;
  private final Schema whole;
  private final Schema used;
  private final String task;
  private final Findings findings;
  private final KnownValues known;

  /** The used schema is the part of the whole that the task with this title reads. */
  ScenarioRows(Input input, Schema whole, Schema used, String task) {
    this.input = input;
    this.whole = whole;
    this.used = used;
    this.task = task;
    findings = input.findings();
    known = new KnownValues(input, used);
  }

  List<Scenario> scenarios() throws BadInputException {
    Table table = input.table(Scenarios.SHEET);
    if (table.size() == 0) {
      findings.problem(
          table.whole(),
          "there is no scenario to compare; add a row to this sheet, whose columns are Scenario,"
              + " Sheet, Row, Column, Value and Factor"
              + Scenarios.FEATURE.hint());
    }
    findings.throwIfAny();
    Map<String, List<Values>> byName = new LinkedHashMap<>();
    table
        .rows()
        .forEach(
            row ->
                byName
                    .computeIfAbsent(
                        Names.fold(row.get(Scenarios.SCENARIO)), name -> new ArrayList<>())
                    .add(row));
    List<Scenario> scenarios = new ArrayList<>();
    for (List<Values> rows : byName.values()) {
      String name = rows.get(0).get(Scenarios.SCENARIO);
      CellAddress at = rows.get(0).at(Scenarios.SCENARIO);
      if (scenarios.size() == MAX_SCENARIOS) {
        findings.problem(at, "there are more than the limit of " + MAX_SCENARIOS + " scenarios");
        break;
      }
      if (name.equalsIgnoreCase(ScenarioResult.BASE)) {
        findings.problem(at, name + " stands for the unchanged input; choose another name");
      }
      Variation variation = input.vary();
      RowTargets targets = new RowTargets(variation, used, known, findings);
      rows.forEach(row -> apply(row, variation, targets));
      targets.requireComplete();
      scenarios.add(new Scenario(name, variation.input(), at));
    }
    findings.throwIfAny();
    return scenarios;
  }

  private void apply(Values row, Variation variation, RowTargets targets) {
    String name = row.get(Scenarios.TARGET);
    Optional<SheetSpec> sheet =
        Stream.concat(Stream.of(Schema.SETTINGS), whole.sheets().stream())
            .filter(spec -> spec.names().stream().anyMatch(name::equalsIgnoreCase))
            .findFirst();
    if (sheet.isEmpty()) {
      List<String> names =
          Stream.concat(Stream.of(Schema.SETTINGS), whole.sheets().stream())
              .map(SheetSpec::name)
              .toList();
      unknown(row.at(Scenarios.TARGET), name, "an input sheet", names);
    } else if (sheet.get().equals(Schema.SETTINGS)) {
      changeSetting(row, variation);
    } else if (used.sheets().contains(sheet.get())) {
      changeCells(row, sheet.get(), variation, targets);
    } else {
      unused(row, name);
    }
  }

  private void changeSetting(Values row, Variation variation) {
    String name =
        row.find(Scenarios.ROW).map(Cell::shown).or(() -> row.find(Scenarios.COLUMN)).orElse("");
    List<Field<?>> settings = new ArrayList<>(whole.settings());
    settings.removeAll(List.of(CommonSettings.MODEL, CommonSettings.FORMAT_VERSION));
    Optional<Field<?>> setting =
        named(name, settings, row.at(Scenarios.ROW), "a setting that a scenario can change");
    if (setting.isPresent() && !used.settings().contains(setting.get())) {
      unused(row, name);
    } else if (setting.isPresent()) {
      change(row, setting.get())
          .ifPresent(change -> variation.changeSetting(setting.get(), change));
    }
  }

  private void changeCells(Values row, SheetSpec sheet, Variation variation, RowTargets targets) {
    int[] rows = targets.of(row, sheet);
    if (targets.adds(row)
        && row.find(Scenarios.COLUMN).isEmpty()
        && row.find(Scenarios.VALUE).isEmpty()
        && row.find(Scenarios.FACTOR).isEmpty()) {
      return;
    }
    Table table = input.table(sheet);
    List<Field<?>> columns = new ArrayList<>(table.spec().columns());
    columns.removeAll(sheet.uniqueBy());
    Optional<Field<?>> column =
        named(
            row.find(Scenarios.COLUMN).orElse(""),
            columns,
            row.at(Scenarios.COLUMN),
            "a column of " + sheet.name() + " that a scenario can change");
    if (rows.length > 0 && column.isPresent()) {
      change(row, column.get())
          .ifPresent(change -> variation.changeCells(sheet, rows, column.get(), change));
    }
  }

  private Optional<Variation.Change> change(Values row, Field<?> field) {
    Optional<Cell> value = row.find(Scenarios.VALUE);
    Optional<Double> factor = row.find(Scenarios.FACTOR);
    CellAddress factorAt = row.at(Scenarios.FACTOR);
    if (factor.isEmpty()) {
      if (value.isEmpty()) {
        findings.note(
            row.at(Scenarios.VALUE),
            "Without Value and Factor, this row leaves " + field.name() + " blank.");
      }
      return Optional.of(new Variation.Replace(value.orElse(null), row.at(Scenarios.VALUE)));
    }
    if (value.isPresent()) {
      findings.problem(factorAt, "the row has both a Value and a Factor; clear one of the two");
    } else if (!(field.type() instanceof NumberType)) {
      findings.problem(factorAt, field.name() + " is not a number; give a Value instead");
    } else {
      return Optional.of(new Variation.Scale(factor.get(), factorAt));
    }
    return Optional.empty();
  }

  private Optional<Field<?>> named(String name, List<Field<?>> among, CellAddress at, String what) {
    Optional<Field<?>> found = among.stream().filter(field -> field.isCalled(name)).findFirst();
    if (found.isEmpty()) {
      unknown(at, name, what, among.stream().map(Field::name).toList());
    }
    return found;
  }

  private void unknown(CellAddress at, String name, String what, List<String> names) {
    findings.problem(
        at,
        (name.isEmpty() ? "the cell is blank, but must name " : name + " is not ")
            + what
            + Names.advice(name, names, "use one of " + String.join(", ", names)));
  }

  private void unused(Values row, String name) {
    findings.note(
        row.at(Scenarios.TARGET),
        "This row has no effect, since "
            + name
            + " is not used to "
            + Words.inSentence(task)
            + ". Compare task on Settings chooses what is compared.");
  }
}
