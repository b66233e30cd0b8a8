package planbook.templates.shaping.sample;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import planbook.models.shaping.problem.choice.Logit;

/**
 * A customer type of the sample, with the true weights that its history and forecast are drawn
 * from.
 *
 * @param share of all demand
 * @param priceSensitivity the typical weight of price, negated
 */
record SampleCustomerType(
    String name, double share, double priceSensitivity, double capacity, double speed, double sas) {
  static final List<SampleCustomerType> ALL =
      List.of(
          new SampleCustomerType("Enterprise", 0.4, 0.018, 0.55, 1.2, 1.2),
          new SampleCustomerType("Small business", 0.35, 0.03, 0.6, 0.9, 0.3),
          new SampleCustomerType("Reseller", 0.25, 0.04, 0.95, 1.6, 1.0));

  /** One customer's weights. */
  record Customer(double buying, double price, double capacity, double speed, double sas) {
    double utility(SampleProduct drive, double quoted) {
      return buying
          + price * quoted
          + capacity * drive.terabytes()
          + (drive.fast() ? speed : 0)
          + (drive.sas() ? sas : 0);
    }
  }

  /** Two in five customers run databases, and prefer speed to capacity. */
  Customer draw(Random random) {
    boolean databases = random.nextDouble() < 0.4;
    return new Customer(
        90 * priceSensitivity + 1,
        -priceSensitivity * StrictMath.exp(0.2 * random.nextGaussian()),
        capacity + (databases ? -0.15 : 0.1) + 0.12 * random.nextGaussian(),
        speed + (databases ? 1.2 : -0.8),
        sas + 0.9 * random.nextGaussian());
  }

  /** The share of this type's demand that each drive gets at list prices. */
  double[] marketShares(List<SampleProduct> drives, Random random) {
    int customers = 400;
    double[] shares = new double[drives.size()];
    for (int count = 0; count < customers; count++) {
      Customer customer = draw(random);
      double[] chances =
          drives.stream().mapToDouble(drive -> customer.utility(drive, drive.price())).toArray();
      Logit.toShares(chances);
      Arrays.setAll(shares, drive -> shares[drive] + chances[drive] / customers);
    }
    return shares;
  }
}
