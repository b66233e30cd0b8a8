package planbook.templates.copacking.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import planbook.io.report.Value;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.schema.SheetSpec;
import planbook.io.tables.Input;
import planbook.models.Week;
import planbook.models.copacking.input.Product;
import planbook.templates.copacking.schema.CopackingSettings;
import planbook.templates.copacking.schema.CopackingSheets.Products;
import planbook.templates.copacking.schema.CopackingSheets.Sites;
import planbook.templates.copacking.schema.MaterialSheets;

/** The workbook's own names for the model's products, sites and weeks. */
public final class Labels {
  private final Input input;
  private final CalendarWeek now;
  private final List<String> products;
  private final List<String> descriptions;
  private final List<String> technologies;
  private final List<String> sites;
  private final List<String> materials;
  private final Map<Integer, Value> weeks = new HashMap<>();

  public Labels(Input input) {
    this.input = input;
    now = input.settings().get(CopackingSettings.CURRENT_WEEK);
    products = texts(input, Products.SHEET, Products.PRODUCT);
    descriptions = texts(input, Products.SHEET, Products.DESCRIPTION);
    technologies = texts(input, Products.SHEET, Products.TECHNOLOGY);
    sites = texts(input, Sites.SHEET, Sites.SITE);
    materials = texts(input, MaterialSheets.Materials.SHEET, MaterialSheets.Materials.MATERIAL);
  }

  private static List<String> texts(Input input, SheetSpec sheet, Field<String> column) {
    return input.table(sheet).rows().map(row -> row.get(column)).toList();
  }

  public String product(int product) {
    return products.get(product);
  }

  /** For a row of an input sheet. */
  public Value productKey(int product) {
    return Value.of(input.table(Products.SHEET).key(product, Products.PRODUCT).orElseThrow());
  }

  /** For a row of an input sheet. */
  public Value siteKey(int site) {
    return Value.of(input.table(Sites.SHEET).key(site, Sites.SITE).orElseThrow());
  }

  public String material(int material) {
    return materials.get(material);
  }

  /** For a row of an input sheet. */
  public Value materialKey(int material) {
    return Value.of(
        input
            .table(MaterialSheets.Materials.SHEET)
            .key(material, MaterialSheets.Materials.MATERIAL)
            .orElseThrow());
  }

  public String materialDescription(int material) {
    return input
        .table(MaterialSheets.Materials.SHEET)
        .row(material)
        .get(MaterialSheets.Materials.DESCRIPTION);
  }

  public String description(int product) {
    return descriptions.get(product);
  }

  public String technology(int product) {
    return technologies.get(product);
  }

  /** Empty for no site. */
  public String site(int site) {
    return site == Product.NO_SITE ? "" : sites.get(site);
  }

  public Value week(Week week) {
    return week(weeksAhead(week));
  }

  /** The week this far after the current one, for a cell. */
  public Value week(int ahead) {
    return weeks.computeIfAbsent(ahead, key -> Value.of(now.plus(ahead)));
  }

  public String weekText(Week week) {
    return weekText(weeksAhead(week));
  }

  /** The same, for a sentence. */
  public String weekText(int ahead) {
    return now.plus(ahead).inWords();
  }

  public int weeksAhead(Week week) {
    return week.index() - now.index();
  }

  public int weeksAhead(CalendarWeek week) {
    return week.index() - now.index();
  }
}
