package planbook.models.copacking.input;

import org.jspecify.annotations.Nullable;
import planbook.models.Week;

/**
 * A forecast or a customer order.
 *
 * @param knownFrom the week the forecast was made or the order placed; null when always known
 */
public record DatedQuantity(int product, Week week, double quantity, @Nullable Week knownFrom) {
  /** The same quantity, known from another week. */
  public DatedQuantity knownFrom(@Nullable Week other) {
    return new DatedQuantity(product, week, quantity, other);
  }

  public boolean isKnownIn(Week now) {
    return knownFrom == null || knownFrom.compareTo(now) <= 0;
  }
}
