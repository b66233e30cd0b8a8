package planbook.models.copacking.problem.risk;

import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.learning.Distribution;

/**
 * A product's stock through weeks of uncertain demand, where what is not in stock is lost, or waits
 * as a negative stock.
 */
final class StockDistribution {
  private static final int SLICES = Distribution.SLICES;
  private static final int BINS = 256;

  private final GaussianCopula copula;

  /** How much missing demand a week hands on to the next. */
  private final double mostCarried;

  /** The stock with its sign changed, so that the narrow slices hold the lowest levels. */
  private Distribution negatedStock;

  StockDistribution(Product product, GaussianCopula copula) {
    this.copula = copula;
    negatedStock = Distribution.certain(-product.stock());
    mostCarried = product.takesBackorders() ? Double.POSITIVE_INFINITY : 0;
  }

  /** The expected demand that waits. */
  double backlog() {
    double units = 0;
    for (int slice = 0; slice < SLICES; slice++) {
      units += Distribution.weight(slice) * Math.max(0, negatedStock.value(slice));
    }
    return units;
  }

  /** How far the stock may lie below this level. */
  Distribution shortOf(double level) {
    return negatedStock.scaled(1, level);
  }

  /**
   * Moves on by one week, and returns how much of its demand is expected not to be served in it.
   */
  double serve(double arrivals, Distribution demand) {
    if (negatedStock.isCertain() || demand.isCertain()) {
      double[] closing = new double[SLICES];
      double lost = 0;
      for (int slice = 0; slice < SLICES; slice++) {
        double missing = negatedStock.value(slice) - arrivals + demand.value(slice);
        lost += Distribution.weight(slice) * missed(missing, demand.value(slice));
        closing[slice] = Math.min(mostCarried, missing);
      }
      negatedStock = new Distribution(closing);
      return lost;
    }
    // Binning the outcomes takes the place of sorting them.
    double lowest = Math.min(mostCarried, negatedStock.value(0) - arrivals + demand.value(0));
    double highest = Math.min(mostCarried, negatedStock.highest() - arrivals + demand.highest());
    double perBin = highest > lowest ? BINS / (highest - lowest) : 0;
    double[] chances = new double[BINS + 1];
    double[] means = new double[BINS + 1];
    double lost = 0;
    for (int i = 0; i < SLICES; i++) {
      double[] joint = copula.jointWith(i);
      for (int k = 0; k < SLICES; k++) {
        double missing = negatedStock.value(i) - arrivals + demand.value(k);
        double closing = Math.min(mostCarried, missing);
        int bin = Math.max(0, Math.min(BINS, (int) ((closing - lowest) * perBin)));
        lost += joint[k] * missed(missing, demand.value(k));
        chances[bin] += joint[k];
        means[bin] += joint[k] * closing;
      }
    }
    for (int bin = 0; bin <= BINS; bin++) {
      means[bin] =
          chances[bin] > 0 ? means[bin] / chances[bin] : bin == 0 ? lowest : means[bin - 1];
    }
    negatedStock = Distribution.ofWeighted(means, chances);
    return lost;
  }

  private static double missed(double missing, double demand) {
    return Math.max(0, Math.min(missing, demand));
  }
}
