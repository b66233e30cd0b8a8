package planbook.models.copacking.solver.pricing;

import java.util.ArrayList;
import java.util.List;

/**
 * How much of a product's chosen releases has arrived, which its stock no longer tells once sales
 * were lost. A week that sells out takes its best quantity, and leaves the option to give some of
 * those sales up again for a later use of the material.
 *
 * @param offset all that has arrived, less the stock level
 * @param returnable how many units can be given up
 * @param returnCost the least that it costs to give up one
 */
record Intake(long offset, long returnable, double returnCost) {
  static final Intake UNTRACKED = new Intake(0, 0, 0);

  Intake plus(long units) {
    return new Intake(offset + units, returnable, returnCost);
  }

  Intake withReturnable(long units, double cost) {
    return units == 0
        ? this
        : new Intake(
            offset, returnable + units, returnable == 0 ? cost : Math.min(returnCost, cost));
  }

  /** The most that giving units up can gain at this price of the cap. */
  double mostGain(double capPrice) {
    return returnable == 0 ? 0 : Math.max(0, capPrice - returnCost) * (double) returnable;
  }

  /** Quicker than {@code equals}. */
  boolean sameAs(Intake other) {
    return offset == other.offset
        && returnable == other.returnable
        && returnCost == other.returnCost;
  }

  /**
   * The curve under a cap on all that has arrived: levels below it pay its price for what they
   * leave, and those above pay for the units given up.
   */
  List<Piece> within(long cap, double capPrice, List<Piece> curve) {
    long free = cap - offset;
    List<Piece> kept = new ArrayList<>(curve.size() + 1);
    for (Piece piece : curve) {
      if (piece.first() <= free) {
        kept.add(piece.within(piece.first(), free).shifted(0, capPrice * (double) free, -capPrice));
      }
      if (returnable > 0 && piece.last() > free && piece.first() <= free + returnable) {
        kept.add(
            piece
                .within(free + 1, free + returnable)
                .shifted(0, (capPrice - returnCost) * (double) free, returnCost - capPrice));
      }
    }
    return kept;
  }
}
