package planbook.models.copacking.tender;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import planbook.models.Estimate;
import planbook.models.copacking.backtest.PlanFailure;
import planbook.models.copacking.cycle.Ledger;
import planbook.models.copacking.problem.CostPart;

/**
 * An offer's trials, one for each course of demand.
 *
 * @param failure why there are none
 */
public record Assessment(Offer offer, List<Trial> trials, Optional<PlanFailure> failure) {
  private static final double NORMAL_975 = 1.96;

  /** The mean over the trials. */
  public Ledger ledger() {
    return trials.stream()
        .map(Trial::ledger)
        .reduce(Ledger.EMPTY, Ledger::plus)
        .times(1.0 / trials.size());
  }

  public Estimate total() {
    return Estimate.of(totals());
  }

  private double[] totals() {
    return trials.stream().mapToDouble(Trial::total).toArray();
  }

  /** With only the stock counted that it uses beyond what the other does. */
  public Assessment withStockBeyond(Assessment other) {
    return other.trials.isEmpty()
        ? this
        : new Assessment(
            offer,
            IntStream.range(0, trials.size())
                .mapToObj(path -> trials.get(path).withStockBeyond(other.trials.get(path)))
                .toList(),
            failure);
  }

  public double stockUsed() {
    return mean(Trial::stockUsed);
  }

  public double gap() {
    return mean(Trial::gap);
  }

  public double moves() {
    return mean(Trial::moves);
  }

  /** What it costs more than the other, on the same courses of demand. */
  public Estimate above(Assessment other) {
    return Estimate.ofDifference(totals(), other.totals());
  }

  /** The difference to the other that the solver's gaps and the sampling could account for. */
  public double noiseAgainst(Assessment other) {
    return Math.max(gap() * total().mean(), other.gap() * other.total().mean())
        + samplingError(other);
  }

  /**
   * Half the 95% interval of the difference. One history is a sample too, of products: two equally
   * good plans round and build ahead different ones, which then sell or do not. Luck cuts both
   * ways, so its size is taken from the side that has less; the rest of the other side is the
   * offer's doing.
   */
  private double samplingError(Assessment other) {
    if (trials.size() > 1) {
      return above(other).margin();
    }
    double[] own = trials.get(0).mishaps();
    double[] squares = new double[2];
    for (int product = 0; product < own.length; product++) {
      double difference = own[product] - other.trials.get(0).mishaps()[product];
      squares[difference > 0 ? 1 : 0] += difference * difference;
    }
    return NORMAL_975 * Math.sqrt(2 * Math.min(squares[0], squares[1]));
  }

  public boolean tiesWith(Assessment other) {
    return Math.abs(above(other).mean()) <= noiseAgainst(other) + 1e-9 * total().mean();
  }

  /** The saving on the current contracts that does not come from other prices. */
  public double valueOfFlexibility(Assessment current) {
    double priceEffect = ledger().cost(CostPart.PRODUCTION) - mean(Trial::atTodaysPrices);
    return current.total().mean() - (total().mean() - priceEffect);
  }

  /**
   * The share by which all its prices would have to change for it to cost what the other does, if
   * its plans stayed the same. Empty when not even a price of nothing would do.
   */
  public OptionalDouble priceChangeToTie(Assessment other) {
    double change = -above(other).mean() / ledger().cost(CostPart.PRODUCTION);
    return Double.isFinite(change) && change >= -1
        ? OptionalDouble.of(change)
        : OptionalDouble.empty();
  }

  private double mean(ToDoubleFunction<Trial> figure) {
    return trials.stream().mapToDouble(figure).average().orElse(0);
  }
}
