package planbook.models.shaping.input;

import java.util.List;

/**
 * Something that is assembled to order.
 *
 * @param margin money earned on a unit at the full price
 */
public record Product(double price, double margin, List<Part> parts) {
  /** A line of the bill of materials. */
  public record Part(int component, double quantity) {}

  public double quantityOf(int component) {
    double quantity = 0;
    for (Part part : parts) {
      quantity += part.component() == component ? part.quantity() : 0;
    }
    return quantity;
  }
}
