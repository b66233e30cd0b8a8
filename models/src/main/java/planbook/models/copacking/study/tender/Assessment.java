package planbook.models.copacking.study.tender;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import planbook.models.Estimate;
import planbook.models.copacking.problem.CostPart;
import planbook.models.copacking.study.backtest.PlanFailure;
import planbook.models.copacking.study.cycle.CostSummary;

/**
 * An offer's results, one for each demand path.
 *
 * @param failure why there are none
 */
public record Assessment(Offer offer, List<OfferResult> results, Optional<PlanFailure> failure) {
  private static final double NORMAL_975 = 1.96;

  /** The mean over the demand paths. */
  public CostSummary costs() {
    return results.stream()
        .map(OfferResult::costs)
        .reduce(CostSummary.EMPTY, CostSummary::plus)
        .times(1.0 / results.size());
  }

  public Estimate total() {
    return Estimate.of(totals());
  }

  private double[] totals() {
    return results.stream().mapToDouble(OfferResult::total).toArray();
  }

  /** The same, counting only the stock that it uses beyond what the other uses. */
  public Assessment withStockBeyond(Assessment other) {
    return other.results.isEmpty()
        ? this
        : new Assessment(
            offer,
            IntStream.range(0, results.size())
                .mapToObj(path -> results.get(path).withStockBeyond(other.results.get(path)))
                .toList(),
            failure);
  }

  public double stockUsed() {
    return mean(OfferResult::stockUsed);
  }

  public double gap() {
    return mean(OfferResult::gap);
  }

  public double moves() {
    return mean(OfferResult::moves);
  }

  /** How much more it costs than the other, on the same demand paths. */
  public Estimate above(Assessment other) {
    return Estimate.ofDifference(totals(), other.totals());
  }

  /** The difference to the other that the solver's gaps and the sampling could account for. */
  public double noiseAgainst(Assessment other) {
    return Math.max(gap() * total().mean(), other.gap() * other.total().mean())
        + samplingError(other);
  }

  /**
   * Half the width of the 95% interval of the difference. With one history, the products are the
   * sample: two equally good plans build ahead different products, which may or may not sell.
   * Chance gains and losses are alike in size, so the smaller of the two sides estimates both.
   */
  private double samplingError(Assessment other) {
    if (results.size() > 1) {
      return above(other).margin();
    }
    double[] own = results.get(0).productLosses();
    double[] squares = new double[2];
    for (int product = 0; product < own.length; product++) {
      double difference = own[product] - other.results.get(0).productLosses()[product];
      squares[difference > 0 ? 1 : 0] += difference * difference;
    }
    return NORMAL_975 * Math.sqrt(2 * Math.min(squares[0], squares[1]));
  }

  public boolean tiesWith(Assessment other) {
    return Math.abs(above(other).mean()) <= noiseAgainst(other) + 1e-9 * total().mean();
  }

  /** The saving on the current contracts that does not come from other prices. */
  public double valueOfFlexibility(Assessment current) {
    double priceEffect = costs().cost(CostPart.PRODUCTION) - mean(OfferResult::atTodaysPrices);
    return current.total().mean() - (total().mean() - priceEffect);
  }

  /**
   * The share by which all its prices would have to change for it to cost what the other does, if
   * its plans stayed the same. Empty when not even a price of nothing would do.
   */
  public OptionalDouble priceChangeToTie(Assessment other) {
    double change = -above(other).mean() / costs().cost(CostPart.PRODUCTION);
    return Double.isFinite(change) && change >= -1
        ? OptionalDouble.of(change)
        : OptionalDouble.empty();
  }

  /** A figure's mean over the demand paths. */
  public double mean(ToDoubleFunction<OfferResult> figure) {
    return results.stream().mapToDouble(figure).average().orElse(0);
  }
}
