package planbook.templates.shaping.input;

import java.util.List;
import planbook.io.report.Value;
import planbook.io.schema.CalendarWeek;

/** The workbook's own names for the model's products, components, customer types and weeks. */
public record Labels(
    CalendarWeek now, List<String> products, List<String> components, List<String> types) {

  public String product(int product) {
    return products.get(product);
  }

  public String component(int component) {
    return components.get(component);
  }

  public String type(int type) {
    return types.get(type);
  }

  /** The week this far after the current one, for a cell. */
  public Value week(int ahead) {
    return Value.of(now.plus(ahead));
  }

  /** The same, for a sentence. */
  public String weekText(int ahead) {
    return now.plus(ahead).inWords();
  }
}
