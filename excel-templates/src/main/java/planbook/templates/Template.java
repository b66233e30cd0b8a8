package planbook.templates;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.Sheet.EntryRule;
import planbook.io.report.Sheet.Heading;
import planbook.io.report.Value;
import planbook.io.schema.Field;
import planbook.io.schema.Schema;
import planbook.templates.model.CommonSettings;
import planbook.templates.model.Model;
import planbook.templates.model.TemplateData;

/**
 * A model's input workbook, made from its schema: a guide, then each sheet with hints and checks.
 */
public final class Template {
  private Template() {}

  public static List<Sheet> empty(Model model, LocalDate today) {
    return sheets(model, model.starter(today), "This workbook is an empty template.");
  }

  public static List<Sheet> sample(Model model) {
    return sheets(
        model,
        model.sample(),
        "This workbook holds a sample. Its data are synthetic: they are generated, and describe no"
            + " real company.");
  }

  /** A workbook with these values, whose guide starts with the given sentence. */
  public static List<Sheet> sheets(Model model, TemplateData data, String about) {
    data.set(CommonSettings.MODEL, model.name())
        .set(CommonSettings.FORMAT_VERSION, (double) CommonSettings.FORMAT);
    List<Sheet> sheets =
        new ArrayList<>(List.of(guide(model, about), settings(Catalog.schemaOf(model), data)));
    Catalog.schemaOf(model).sheets().stream()
        .filter(spec -> !spec.isKept())
        .forEach(spec -> sheets.add(data.sheet(spec)));
    return sheets;
  }

  private static Sheet guide(Model model, String about) {
    List<List<Value>> rows = new ArrayList<>();
    BiConsumer<String, String> add =
        (topic, text) -> rows.add(List.of(Value.of(topic), Value.of(text)));
    add.accept("About", about);
    for (int step = 0; step < model.steps().size(); step++) {
      add.accept("Step " + (step + 1), model.steps().get(step));
    }
    add.accept(
        "Headers",
        "Select a header to see what its column means. Dark columns are needed; light ones may be"
            + " left out.");
    add.accept(
        "Your own work",
        "Add any sheets, columns, formulas and charts you like. Only the result sheets, with green"
            + " tabs, are rewritten by a solve, and the last versions are kept in the folder"
            + " Planbook backups.");
    add.accept("", "");
    Stream.concat(Stream.of(Schema.SETTINGS), Catalog.schemaOf(model).sheets().stream())
        .forEach(
            spec ->
                add.accept(
                    spec.name(),
                    (spec.mayBeAbsent() && !spec.isKept() ? "Optional. " : "") + spec.help()));
    List<Heading> headings =
        List.of(
            new Heading("Planbook", Format.GENERAL, false),
            new Heading(model.title(), Format.WRAPPED, false));
    return new Sheet("Guide", Sheet.Role.GUIDE, headings, rows, List.of(), List.of(), List.of());
  }

  private static Sheet settings(Schema schema, TemplateData data) {
    List<List<Value>> rows = new ArrayList<>();
    List<EntryRule> rules = new ArrayList<>();
    for (Field<?> setting : schema.settings()) {
      rows.add(List.of(Value.of(setting.name()), data.setting(setting), Value.of(setting.help())));
      rules.add(
          new EntryRule(
              1,
              rows.size(),
              rows.size(),
              setting.name(),
              "Enter " + setting.expects() + ".",
              setting.type().entryCheck()));
    }
    List<Heading> headings =
        List.of(
            new Heading(Schema.SETTING.name(), Format.GENERAL, false),
            new Heading(Schema.VALUE.name(), Format.GENERAL, false),
            new Heading("Meaning", Format.WRAPPED, true));
    return new Sheet(
        Schema.SETTINGS.name(), Sheet.Role.INPUT, headings, rows, List.of(), List.of(), rules);
  }
}
