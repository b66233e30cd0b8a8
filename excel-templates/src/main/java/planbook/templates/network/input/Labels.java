package planbook.templates.network.input;

import planbook.io.cells.NameList;
import planbook.io.tables.Input;
import planbook.io.tables.Values;
import planbook.templates.network.schema.NetworkSheets.Centres;
import planbook.templates.network.schema.NetworkSheets.Factories;
import planbook.templates.network.schema.NetworkSheets.Lanes;
import planbook.templates.network.schema.NetworkSheets.Products;
import planbook.templates.network.schema.NetworkSheets.Rules;

/** The workbook's names for the model's indices. */
public final class Labels {

  public final NameList factories;
  public final NameList segments;
  public final NameList markets;
  private final Input input;

  Labels(Input input) {
    this.input = input;
    factories = input.table(Factories.SHEET).names(Factories.FACTORY);
    segments = input.table(Factories.SHEET).names(Factories.SEGMENT);
    markets = input.table(Lanes.OUTBOUND).names(Lanes.MARKET);
  }

  public Values productRow(int product) {
    return input.table(Products.SHEET).row(product);
  }

  Values modeRow(int mode) {
    return input.table(Factories.SHEET).row(mode);
  }

  public String product(int product) {
    return productRow(product).find(Products.PRODUCT).orElse("the product");
  }

  public String market(int product) {
    return productRow(product).get(Products.MARKET);
  }

  public String factoryOf(int mode) {
    return factories.name(factories.find(modeRow(mode).get(Factories.FACTORY)).orElseThrow());
  }

  public String segmentOf(int mode) {
    return segments.name(segments.find(modeRow(mode).get(Factories.SEGMENT)).orElseThrow());
  }

  public String centre(int centre) {
    return input.table(Centres.SHEET).row(centre).get(Centres.CENTRE);
  }

  public String rule(int position) {
    return input.table(Rules.SHEET).row(position).get(Rules.RULE);
  }
}
