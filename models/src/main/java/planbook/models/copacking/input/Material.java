package planbook.models.copacking.input;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import planbook.models.Week;

/**
 * A base product or packaging, which all sites share. A release uses it in the week of the release.
 *
 * @param stock at the start of the current week, with all earlier receipts
 * @param leadTime the weeks from an order to its receipt; empty when it cannot be bought
 * @param orderMultiple 0 for none
 */
public record Material(
    String name,
    double stock,
    OptionalInt leadTime,
    double orderMultiple,
    List<Use> uses,
    List<Receipt> receipts) {
  /** A line of the bill of materials. */
  public record Use(int product, double perUnit) {}

  /**
   * What arrives at the start of a week.
   *
   * @param orderedIn null when that is not known
   */
  public record Receipt(Week week, double quantity, @Nullable Week orderedIn) {}

  /** Whether an order of the current week arrives in time for a release this many weeks ahead. */
  public boolean canBeBoughtFor(int weeksAhead) {
    return leadTime.isPresent() && weeksAhead >= leadTime.getAsInt();
  }

  /** The receipts of this many weeks from the given one on. */
  public double[] receiptsFrom(Week first, int weeks) {
    double[] quantities = new double[weeks];
    for (Receipt receipt : receipts) {
      int week = receipt.week().since(first);
      if (week >= 0 && week < weeks) {
        quantities[week] += receipt.quantity();
      }
    }
    return quantities;
  }

  /** By how much a use may pass a supply, which allows for rounding errors. */
  public static double tolerance(double supply) {
    return 1e-6 + 1e-9 * supply;
  }

  /** The order that covers a lack, which may be none. */
  public double orderFor(double lack) {
    if (lack <= tolerance(0)) {
      return 0;
    }
    return left(
        orderMultiple > 0
            ? Math.ceil((lack - tolerance(0)) / orderMultiple) * orderMultiple
            : lack);
  }

  /** A stock that is not negative, and shows no rounding error in the planner's cells. */
  public static double left(double balance) {
    return Math.max(0, Math.rint(1e7 * balance) / 1e7);
  }

  public Material withStock(double newStock) {
    return new Material(name, newStock, leadTime, orderMultiple, uses, receipts);
  }

  public Material withReceipts(List<Receipt> others) {
    return new Material(name, stock, leadTime, orderMultiple, uses, others);
  }

  public Material plus(Receipt receipt) {
    return withReceipts(Stream.concat(receipts.stream(), Stream.of(receipt)).toList());
  }
}
