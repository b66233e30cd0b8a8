package planbook.models.shaping.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import planbook.models.shaping.input.Portfolio;
import planbook.models.shaping.input.Product;

/**
 * Decides which orders are served, by the same rule under every policy. No stock is held back, and
 * short components go first to the products with the highest margin per short unit.
 */
final class Fulfilment {
  private record Claim(int product, double marginPerShortUnit) {}

  private Fulfilment() {}

  static double[] sales(Portfolio portfolio, double[] demand, double[] available) {
    double[] wanted = portfolio.use(demand);
    List<Claim> claims = new ArrayList<>();
    for (int index = 0; index < demand.length; index++) {
      Product product = portfolio.products().get(index);
      double shortUnits = 0;
      for (Product.Part part : product.parts()) {
        shortUnits += wanted[part.component()] > available[part.component()] ? part.quantity() : 0;
      }
      if (shortUnits > 0) {
        claims.add(new Claim(index, product.margin() / shortUnits));
      }
    }
    claims.sort(Comparator.comparingDouble(claim -> -claim.marginPerShortUnit()));
    double[] sales = demand.clone();
    double[] left = available.clone();
    for (Claim claim : claims) {
      List<Product.Part> parts = portfolio.products().get(claim.product()).parts();
      double units = demand[claim.product()];
      for (Product.Part part : parts) {
        units = Math.min(units, Math.max(0, left[part.component()]) / part.quantity());
      }
      for (Product.Part part : parts) {
        left[part.component()] -= units * part.quantity();
      }
      sales[claim.product()] = units;
    }
    return sales;
  }
}
