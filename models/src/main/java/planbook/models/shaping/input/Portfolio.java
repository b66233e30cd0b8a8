package planbook.models.shaping.input;

import java.util.List;

/** The products, their components and the demand for them, from the current week on. */
public record Portfolio(
    List<Product> products, List<Component> components, List<Segment> segments, int weeks) {

  public double[] openingStock() {
    return components.stream().mapToDouble(Component::stock).toArray();
  }

  /** By product, over all customer types. */
  public double[] forecast(int week) {
    double[] forecast = new double[products.size()];
    for (Segment segment : segments) {
      forecast[segment.product()] += segment.forecast()[week];
    }
    return forecast;
  }

  /** How much of each component it takes to build these units of each product. */
  public double[] use(double[] units) {
    double[] use = new double[components.size()];
    for (int product = 0; product < units.length; product++) {
      for (Product.Part part : products.get(product).parts()) {
        use[part.component()] += part.quantity() * units[product];
      }
    }
    return use;
  }

  /** The stock of each component once the week's supply is in. */
  public double[] available(int week, double[] stock) {
    double[] available = stock.clone();
    for (int component = 0; component < available.length; component++) {
      available[component] += components.get(component).supply()[week];
    }
    return available;
  }
}
