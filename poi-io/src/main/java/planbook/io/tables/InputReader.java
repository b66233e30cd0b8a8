package planbook.io.tables;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.io.cells.BadInputException;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Findings;
import planbook.io.cells.Names;
import planbook.io.cells.SheetSource;
import planbook.io.schema.Field;
import planbook.io.schema.Schema;
import planbook.io.schema.SheetSpec;

/** Turns a workbook's cells into typed tables. It records every problem and carries on. */
public final class InputReader {
  private final SheetSource source;
  private final Findings findings;
  private final CellParser cells;
  private final RawTable settingRows;
  private final SettingsReader settings;

  /**
   * @param overrides setting values, as typed, that replace those in the workbook
   * @throws BadInputException when there are no settings, without which nothing can be read
   */
  public InputReader(SheetSource source, Map<String, String> overrides, Findings findings)
      throws BadInputException {
    this.source = source;
    this.findings = findings;
    cells = new CellParser(source.uses1904Dates(), findings);
    Optional<RawTable> raw = find(Schema.SETTINGS);
    findings.throwIfAny();
    settingRows = raw.orElseThrow();
    settings = new SettingsReader(settingRows, overrides, cells, findings);
  }

  /** Reads only these settings, such as the one that says which schema applies. */
  public Settings settings(List<Field<?>> fields) {
    return settings.read(fields);
  }

  public Input read(Schema schema) throws BadInputException {
    return read(schema, schema.settings());
  }

  /** Reads part of a model's input. The known settings are all that the workbook may hold. */
  public Input read(Schema schema, List<Field<?>> known) throws BadInputException {
    Settings values =
        schema.byItem().isEmpty()
            ? settings.read(schema.settings())
            : settings.read(
                schema, ItemColumn.of(settingRows, source.read(settingRows.sheet()), findings));
    settings.reportUnknown(known);
    Map<String, Table> tables = new HashMap<>();
    tables.put(Schema.SETTINGS.name(), new Table(settingRows, Map.of()));
    boolean usesLaterSheets = usesLaterSheets(schema);
    for (SheetSpec declared : schema.sheets()) {
      List<Field<Double>> keyColumns = keyColumns(declared, tables);
      SheetSpec spec = declared.withColumns(keyColumns);
      Optional<RawTable> found =
          spec.isAddedLater() && !usesLaterSheets ? passOver(spec, schema) : find(spec);
      RawTable raw = found.orElse(RawTable.empty(spec));
      if (found.isPresent() && raw.size() == 0 && spec.definesKeys() && !spec.mayBeAbsent()) {
        findings.problem(
            CellAddress.wholeSheet(raw.sheet()),
            "the sheet has no rows below its header; fill it in");
      }
      tables.put(spec.name(), cells.parse(raw).withKeyColumns(keyColumns));
      cells.registerKeys(raw);
    }
    return new Input(schema, values, tables, findings, source, cells, new HashMap<>());
  }

  /**
   * The sheets that were added to the format later work together. They are in use if the workbook
   * has several, and one with all its columns.
   */
  private boolean usesLaterSheets(Schema schema) throws BadInputException {
    List<SheetSpec> present =
        schema.sheets().stream()
            .filter(spec -> spec.isAddedLater() && !sheetsCalled(spec).isEmpty())
            .toList();
    for (SheetSpec spec : present.size() > 1 ? present : List.<SheetSpec>of()) {
      if (Header.find(spec, source.read(sheetsCalled(spec).get(0)), cells::isWeek, new Findings())
          .filter(header -> header.missing(spec).isEmpty())
          .isPresent()) {
        return true;
      }
    }
    return false;
  }

  /**
   * Otherwise a sheet of that name is the user's own, and must not keep the workbook from opening.
   */
  private Optional<RawTable> passOver(SheetSpec spec, Schema schema) {
    String needed =
        spec.columns().stream()
            .filter(column -> !column.mayBeAbsent())
            .map(Field::name)
            .collect(Collectors.joining(", "));
    String others =
        schema.sheets().stream()
            .filter(other -> other.isAddedLater() && !other.equals(spec))
            .map(SheetSpec::name)
            .collect(Collectors.joining(" and "));
    sheetsCalled(spec)
        .forEach(
            sheet ->
                findings.note(
                    CellAddress.wholeSheet(sheet),
                    "This sheet is not used. Planbook reads it only with the columns "
                        + needed
                        + ", and together with the sheets "
                        + others
                        + "."));
    return Optional.empty();
  }

  private List<String> sheetsCalled(SheetSpec spec) {
    return spec.names().stream().flatMap(name -> sheetsCalled(name).stream()).toList();
  }

  private List<String> sheetsCalled(String name) {
    return source.sheetNames().stream()
        .filter(sheet -> Names.fold(sheet).equals(Names.fold(name)))
        .toList();
  }

  private static List<Field<Double>> keyColumns(SheetSpec spec, Map<String, Table> tables) {
    Table keys = spec.columnPerKeyOf().map(other -> tables.get(other.name())).orElse(null);
    return keys == null
        ? List.of()
        : IntStream.range(0, keys.size())
            .mapToObj(row -> spec.columnFor(keys.shown(row, keys.spec().columns().get(0))))
            .toList();
  }

  /** The sheets that reading this schema may look into, for callers that fetch cells on demand. */
  public List<String> sheetsToRead(Schema schema) {
    return source.sheetNames().stream()
        .filter(
            sheet ->
                Stream.concat(Stream.of(Schema.SETTINGS), schema.sheets().stream())
                    .anyMatch(
                        spec ->
                            Names.isSlip(sheet, spec.name())
                                || spec.names().stream()
                                    .anyMatch(name -> Names.fold(sheet).equals(Names.fold(name)))))
        .toList();
  }

  private Optional<RawTable> find(SheetSpec spec) throws BadInputException {
    for (String name : spec.names()) {
      List<String> found = sheetsCalled(name);
      if (found.size() > 1) {
        findings.problem(
            CellAddress.wholeSheet(found.get(1)), "two sheets are called " + name + "; rename one");
      }
      if (!found.isEmpty()) {
        return RawTable.find(spec, source.read(found.get(0)), cells::isWeek, findings);
      }
    }
    Optional<String> misspelt =
        source.sheetNames().stream().filter(sheet -> Names.isSlip(sheet, spec.name())).findFirst();
    if (!spec.mayBeAbsent()) {
      reportMissing(spec, source.sheetNames(), findings);
    } else if (misspelt.isPresent() && holds(spec, misspelt.get())) {
      findings.problem(
          CellAddress.wholeSheet(misspelt.get()),
          "this sheet is not known; did you mean " + spec.name() + "?");
    }
    return Optional.empty();
  }

  static void reportMissing(SheetSpec spec, List<String> sheetNames, Findings findings) {
    String advice =
        sheetNames.stream()
            .filter(sheet -> Names.isSlip(sheet, spec.name()))
            .findFirst()
            .or(() -> Names.nearest(spec.name(), sheetNames))
            .map(sheet -> "should " + sheet + " be renamed?")
            .orElse("add it, or start from a template");
    findings.problem(CellAddress.wholeSheet(spec.name()), "the sheet is missing; " + advice);
  }

  private boolean holds(SheetSpec spec, String sheet) throws BadInputException {
    return Header.find(spec, source.read(sheet), cells::isWeek, new Findings())
        .filter(header -> header.columns().size() > 1)
        .isPresent();
  }
}
