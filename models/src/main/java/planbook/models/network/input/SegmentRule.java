package planbook.models.network.input;

import java.util.List;

/** A rule of thumb: large and steady products are lean, and all others agile. */
public record SegmentRule(double minVolume, double maxCv) {
  public boolean makesLean(Product product) {
    return product.mean() >= minVolume && product.cv() <= maxCv;
  }

  /** The 80-20 rule: the fifth of the products that sell most, and any that tie with them. */
  public static SegmentRule pareto(List<Product> products) {
    double[] volumes =
        products.stream().filter(Product::hasDemand).mapToDouble(Product::mean).sorted().toArray();
    int lean = (volumes.length + 4) / 5;
    return new SegmentRule(
        lean == 0 ? 0 : volumes[volumes.length - lean], Double.POSITIVE_INFINITY);
  }
}
