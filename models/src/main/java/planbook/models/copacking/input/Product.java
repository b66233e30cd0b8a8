package planbook.models.copacking.input;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * A promotional product. Sites are named by their position in {@link CopackingInput#sites()}.
 *
 * @param currentSite where it was last made, or {@link #NO_SITE}
 * @param safetyTime closing stock should cover the next {@code safetyTime - 1} weeks
 * @param technology empty when it needs none
 * @param rates one for each site that can make it
 */
public record Product(
    String name,
    double stock,
    UnitCosts costs,
    int currentSite,
    int safetyTime,
    double volumePerUnit,
    String technology,
    ForecastAccuracy accuracy,
    List<Rate> rates) {
  public static final int NO_SITE = -1;

  public Optional<Rate> rateAt(int site) {
    return rates.stream().filter(rate -> rate.site() == site).findFirst();
  }

  /** The rate of its current site, or else its cheapest. */
  public Optional<Rate> usualRate() {
    return rateAt(currentSite)
        .or(() -> rates.stream().min(Comparator.comparingDouble(Rate::unitCost)));
  }

  /** The product with another stock and last site. */
  public Product withState(double newStock, int site) {
    return new Product(
        name, newStock, costs, site, safetyTime, volumePerUnit, technology, accuracy, rates);
  }

  public Product withRates(List<Rate> others) {
    return new Product(
        name, stock, costs, currentSite, safetyTime, volumePerUnit, technology, accuracy, others);
  }

  /** Whether unmet demand waits. Only then can the stock be negative. */
  public boolean takesBackorders() {
    return costs.backorder().isPresent();
  }

  /**
   * What a week with this balance hands on to the next: its stock, or its backlog with a minus
   * sign.
   */
  public double carriedOver(double balance) {
    return balance < 0 && !takesBackorders() ? 0 : balance;
  }

  /** Whether any site has a minimum or a multiple for it. */
  public boolean hasLotSizes() {
    return rates.stream().anyMatch(rate -> rate.lots().smallest() > 1);
  }

  public boolean hasSetups() {
    return rates.stream()
        .anyMatch(rate -> rate.lots().setupCost() > 0 || rate.lots().setupShifts() > 0);
  }
}
