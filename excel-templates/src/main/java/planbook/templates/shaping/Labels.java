package planbook.templates.shaping;

import java.util.List;
import planbook.io.report.Value;
import planbook.io.schema.CalendarWeek;

/** The workbook's own names for the model's products, components, customer types and weeks. */
record Labels(
    CalendarWeek now, List<String> products, List<String> components, List<String> types) {

  String product(int product) {
    return products.get(product);
  }

  String component(int component) {
    return components.get(component);
  }

  String type(int type) {
    return types.get(type);
  }

  /** The week this far after the current one, for a cell. */
  Value week(int ahead) {
    return Value.of(now.plus(ahead));
  }

  /** The same, for a sentence. */
  String weekText(int ahead) {
    return now.plus(ahead).inWords();
  }
}
