package planbook.templates.copacking.input;

import planbook.io.cells.NameList;
import planbook.io.cells.Names;
import planbook.io.tables.Input;
import planbook.templates.copacking.schema.CopackingSheets;

/** Finds the products and sites that a result sheet names, which the input may no longer have. */
final class ResultNames {
  private final NameList products;
  private final NameList sites;

  ResultNames(Input input) {
    products = input.table(CopackingSheets.Products.SHEET).names(CopackingSheets.Products.PRODUCT);
    sites = input.table(CopackingSheets.Sites.SHEET).names(CopackingSheets.Sites.SITE);
  }

  NameList products() {
    return products;
  }

  NameList sites() {
    return sites;
  }

  /** Equal for two spellings of one product. */
  String productKey(String name) {
    return Names.fold(products.find(name).map(products::name).orElse(name));
  }

  /** Equal for two spellings of one site. */
  String siteKey(String name) {
    return Names.fold(sites.find(name).map(sites::name).orElse(name));
  }
}
