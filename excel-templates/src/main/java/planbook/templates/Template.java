package planbook.templates;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import planbook.io.report.Format;
import planbook.io.report.Presentation;
import planbook.io.report.Shade;
import planbook.io.report.Sheet;
import planbook.io.report.Sheet.EntryRule;
import planbook.io.report.Sheet.Heading;
import planbook.io.report.Tab;
import planbook.io.report.Value;
import planbook.io.schema.Field;
import planbook.io.schema.Schema;
import planbook.io.schema.SheetSpec;
import planbook.templates.model.CommonSettings;
import planbook.templates.model.Model;
import planbook.templates.model.TemplateData;

/**
 * A model's input workbook, made from its schema: a guide, then each sheet with hints and checks.
 */
public final class Template {
  private Template() {}

  public static List<Sheet> empty(Model model, LocalDate today) {
    return sheets(
        model,
        model.starter(today),
        "Planbook reads the input sheets of this workbook, and writes its results into it.",
        sheet -> false);
  }

  public static List<Sheet> sample(Model model) {
    return sheets(
        model,
        model.sample(),
        "This workbook started as a sample. The sample's data are synthetic: they are generated,"
            + " and describe no real company.");
  }

  /** A workbook with these values, whose guide starts with the given sentence. */
  public static List<Sheet> sheets(Model model, TemplateData data, String about) {
    return sheets(model, data, about, sheet -> !data.rows(sheet).isEmpty());
  }

  /** Programs fill sheets by name, so those of unused features are there too, but hidden. */
  private static List<Sheet> sheets(
      Model model, TemplateData data, String about, Predicate<SheetSpec> filled) {
    data.set(CommonSettings.MODEL, model.name())
        .set(CommonSettings.FORMAT_VERSION, (double) CommonSettings.FORMAT);
    Schema schema = Catalog.schemaOf(model);
    List<SheetSpec> hidden =
        Catalog.featuresOf(model).stream()
            .flatMap(feature -> feature.sheets().stream())
            .filter(filled.negate())
            .toList();
    List<Sheet> sheets =
        new ArrayList<>(
            List.of(
                new GuideSheet(model, hidden).build(about),
                settings(schema, model.guide().firstSettings(), data)));
    for (SheetSpec spec : schema.sheets()) {
      if (!spec.isKept()) {
        Sheet sheet = data.sheet(spec);
        sheets.add(hidden.contains(spec) ? sheet.with(sheet.presentation().asHidden()) : sheet);
      }
    }
    return sheets;
  }

  private static Sheet settings(Schema schema, List<Field<?>> first, TemplateData data) {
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
    List<Presentation.Shading> shadings =
        first.stream()
            .map(
                setting ->
                    new Presentation.Shading(
                        schema.settings().indexOf(setting), 0, 1, Shade.STRONG))
            .toList();
    return new Sheet(
        Schema.SETTINGS.name(),
        Sheet.Role.INPUT,
        headings,
        rows,
        List.of(),
        List.of(),
        rules,
        new Presentation(Tab.INPUT, false, 0, shadings, List.of(), List.of()));
  }
}
