package planbook.templates;

import java.util.List;
import java.util.stream.IntStream;
import planbook.io.cells.BadInputException;
import planbook.io.report.Sheet;
import planbook.io.schema.Field;
import planbook.io.schema.Schema;
import planbook.io.schema.SheetSpec;
import planbook.io.schema.Types;
import planbook.io.tables.Input;
import planbook.templates.model.Feature;
import planbook.templates.model.NamedTask;
import planbook.templates.model.Outcome;
import planbook.templates.model.TemplateData;
import planbook.templates.model.Words;

/** Shows a feature's sheets, and adds those that the workbook lacks. It changes no cell. */
final class SetupTask extends NamedTask {
  private final Feature feature;
  private final List<SheetSpec> headers;

  SetupTask(Feature feature) {
    super("add-" + feature.name(), feature.title(), feature.sheets().get(0).name());
    this.feature = feature;
    headers = feature.sheets().stream().map(SetupTask::headersOf).toList();
  }

  /**
   * Asks only for the needed headers. That tells the feature's sheet, however far it is filled in,
   * from a user's own sheet of that name.
   */
  private static SheetSpec headersOf(SheetSpec sheet) {
    List<Field<?>> unfolded =
        sheet
            .weeksAcross()
            .map(wide -> List.<Field<?>>of(wide.week(), wide.quantity()))
            .orElse(List.of());
    Field<?>[] needed =
        sheet.columns().stream()
            .filter(column -> !column.mayBeAbsent() && !unfolded.contains(column))
            .map(
                column ->
                    Field.of(column.name(), Types.anything(), column.help())
                        .alsoCalled(column.aliases().toArray(String[]::new))
                        .blankable())
            .toArray(Field<?>[]::new);
    return SheetSpec.of(sheet.name(), sheet.help(), needed)
        .alsoCalled(sheet.aliases().toArray(String[]::new))
        .optional();
  }

  @Override
  public Group group() {
    return Group.SETUP;
  }

  @Override
  public Schema reads(Schema model) {
    return new Schema(List.of(), headers);
  }

  @Override
  public Job prepare(Input input) throws BadInputException {
    input.findings().throwIfAny();
    List<String> names = headers.stream().map(sheet -> input.table(sheet).sheet()).toList();
    List<String> present =
        headers.stream().filter(input::hasSheet).map(sheet -> input.table(sheet).sheet()).toList();
    List<Sheet> added =
        IntStream.range(0, headers.size())
            .filter(sheet -> !input.hasSheet(headers.get(sheet)))
            .mapToObj(feature.sheets()::get)
            .map(new TemplateData()::sheet)
            .toList();
    List<String> summary =
        List.of(
            (names.size() == 1
                    ? "The sheet " + names.get(0) + " is"
                    : "The sheets " + Words.list(names) + " are")
                + " ready",
            feature.use() + " Select a header to see what its column means.");
    return monitor -> new Outcome(List.of(), summary, List.of(), added).revealing(present);
  }
}
