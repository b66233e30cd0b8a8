package planbook.models.promising.result;

import java.util.List;

/**
 * Why an order is not promised in full for its earliest week. What the three amounts leave
 * unexplained of the missing quantity does not arrive in time at all.
 *
 * @param passedOver open to the order, but left for a later week's supply of a higher segment
 * @param reserved available in time, but allocated to segments that the order may not use
 * @param promised available in time, but promised to earlier orders
 * @param reservedFor the segments that hold most, the largest first
 * @param promisedTo the customers that were promised most, the largest first
 */
public record Shortfall(
    long passedOver,
    long reserved,
    long promised,
    Later later,
    List<Holding> reservedFor,
    List<Holding> promisedTo) {

  /** Why later supply does not make up for what is lost. */
  public enum Later {
    RESERVED,
    TOO_LATE,
    NONE_LEFT
  }

  /** What a segment or a customer holds. */
  public record Holding(int holder, long amount) {}
}
