package planbook.templates.network;

import planbook.io.cells.NameList;
import planbook.io.tables.Input;
import planbook.io.tables.Values;
import planbook.templates.network.NetworkSheets.Centres;
import planbook.templates.network.NetworkSheets.Factories;
import planbook.templates.network.NetworkSheets.Lanes;
import planbook.templates.network.NetworkSheets.Products;
import planbook.templates.network.NetworkSheets.Rules;

/** The workbook's names for what the model numbers. */
final class Labels {

  final NameList factories;
  final NameList segments;
  final NameList markets;
  private final Input input;

  Labels(Input input) {
    this.input = input;
    factories = input.table(Factories.SHEET).names(Factories.FACTORY);
    segments = input.table(Factories.SHEET).names(Factories.SEGMENT);
    markets = input.table(Lanes.OUTBOUND).names(Lanes.MARKET);
  }

  Values productRow(int product) {
    return input.table(Products.SHEET).row(product);
  }

  Values modeRow(int mode) {
    return input.table(Factories.SHEET).row(mode);
  }

  String product(int product) {
    return productRow(product).find(Products.PRODUCT).orElse("the product");
  }

  String market(int product) {
    return productRow(product).get(Products.MARKET);
  }

  String factoryOf(int mode) {
    return factories.name(factories.find(modeRow(mode).get(Factories.FACTORY)).orElseThrow());
  }

  String segmentOf(int mode) {
    return segments.name(segments.find(modeRow(mode).get(Factories.SEGMENT)).orElseThrow());
  }

  String centre(int centre) {
    return input.table(Centres.SHEET).row(centre).get(Centres.CENTRE);
  }

  String rule(int position) {
    return input.table(Rules.SHEET).row(position).get(Rules.RULE);
  }
}
