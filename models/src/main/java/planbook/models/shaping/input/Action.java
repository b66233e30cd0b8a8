package planbook.models.shaping.input;

import java.util.List;

/**
 * An offer to one segment, and the response to it. Customers who neither move nor walk away keep
 * their first choice.
 */
public record Action(Campaign campaign, int segment, List<Move> moves, double walkAway) {
  /**
   * The share of customers who end up at another product.
   *
   * @param discount a share of that product's price
   * @param offered false for a product that they turn to by themselves
   */
  public record Move(int product, double share, double discount, boolean offered) {}

  /** The share who give up their first choice. */
  public double leaving() {
    double leaving = walkAway;
    for (Move move : moves) {
      leaving += move.share();
    }
    return leaving;
  }

  public Action scaled(double rate) {
    return new Action(
        campaign,
        segment,
        moves.stream()
            .map(
                move ->
                    new Move(move.product(), rate * move.share(), move.discount(), move.offered()))
            .toList(),
        rate * walkAway);
  }
}
