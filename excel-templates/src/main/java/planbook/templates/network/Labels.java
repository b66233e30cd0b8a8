package planbook.templates.network;

import java.util.List;
import planbook.io.tables.Input;
import planbook.io.tables.Values;
import planbook.templates.model.Words;
import planbook.templates.network.NetworkSheets.Centres;
import planbook.templates.network.NetworkSheets.Factories;
import planbook.templates.network.NetworkSheets.Lanes;
import planbook.templates.network.NetworkSheets.Products;
import planbook.templates.network.NetworkSheets.Rules;

/** The workbook's names for what the model numbers. */
final class Labels {
  private static final int MOST_LISTED = 8;

  final NameList factories;
  final NameList segments;
  final NameList markets;
  private final Input input;

  Labels(Input input) {
    this.input = input;
    factories = new NameList(input.table(Factories.SHEET), Factories.FACTORY);
    segments = new NameList(input.table(Factories.SHEET), Factories.SEGMENT);
    markets = new NameList(input.table(Lanes.OUTBOUND), Lanes.MARKET);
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

  /** Such as "A, B and C", cut short if there are many. */
  static String list(List<String> names, String conjunction) {
    if (names.size() > MOST_LISTED) {
      return String.join(", ", names.subList(0, MOST_LISTED - 1))
          + " "
          + conjunction
          + " "
          + Words.number(names.size() - MOST_LISTED + 1)
          + " more";
    }
    int last = names.size() - 1;
    return last <= 0
        ? String.join("", names)
        : String.join(", ", names.subList(0, last)) + " " + conjunction + " " + names.get(last);
  }
}
