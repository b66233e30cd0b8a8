package planbook.models.copacking.input;

import org.hipparchus.distribution.continuous.NormalDistribution;

/** Turns the larger of forecast and orders into the quantity to plan for. */
public sealed interface DemandBasis {
  /** The quantities to plan for, given the expected ones; both by weeks ahead. */
  double[] planFor(Product product, double[] expected);

  /** Plans for what is expected. */
  record MaximumForecast() implements DemandBasis {
    @Override
    public double[] planFor(Product product, double[] expected) {
      return expected;
    }
  }

  /** Plans for the demand that the history suggests, and for its spread. */
  record Learned() implements DemandBasis {
    /**
     * The learned demand starts from the expected one, and is worked out with the weekly problem.
     */
    @Override
    public double[] planFor(Product product, double[] expected) {
      return expected;
    }
  }

  /** Plans for the quantile at which a lost sale and an unsold unit are equally costly risks. */
  record Newsvendor(double forecastFactor, double overageFactor) implements DemandBasis {

    @Override
    public double[] planFor(Product product, double[] expected) {
      double[] planned = new double[expected.length];
      for (int week = 0; week < planned.length; week++) {
        double mean = forecastFactor * expected[week];
        double deviation = product.accuracy().deviation(week) * mean;
        planned[week] = deviation == 0 ? mean : Math.max(0, mean + deviation * quantile(product));
      }
      return planned;
    }

    private double quantile(Product product) {
      double lost = product.costs().lostSale();
      double overage = overageFactor * product.costs().excess();
      if (overage <= 0) {
        throw new IllegalArgumentException(product.name() + " needs an excess cost above zero");
      }
      return new NormalDistribution().inverseCumulativeProbability(lost / (lost + overage));
    }
  }
}
