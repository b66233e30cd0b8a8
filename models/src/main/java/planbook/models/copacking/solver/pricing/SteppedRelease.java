package planbook.models.copacking.solver.pricing;

import java.util.List;
import planbook.models.copacking.solver.pricing.CostToGo.Window;

/**
 * The levels in a window that a release reaches in steps, such as whole shifts or a site's
 * multiple.
 */
final class SteppedRelease {
  private final Slot slot;
  private final long step;
  private final double charge;
  private final Window window;
  private final int mostPieces;
  private boolean complete = true;

  SteppedRelease(Slot slot, long step, double charge, Window window, int mostPieces) {
    this.slot = slot;
    this.step = step;
    this.charge = charge;
    this.window = window;
    this.mostPieces = mostPieces;
  }

  /** False if some levels were left out for lack of room. */
  boolean isComplete() {
    return complete;
  }

  List<Piece> from(List<Piece> curve) {
    long mostSteps = slot.most() / step;
    boolean limited = !curve.isEmpty() && (window.last - curve.get(0).first()) / step > mostSteps;
    List<Piece> reached = List.of();
    // Lift each piece to the window at once, then add further steps within it.
    for (int from = 0, to = 0; from < curve.size(); from = to) {
      long steps = stepsToReach(curve.get(from));
      while (to < curve.size() && stepsToReach(curve.get(to)) == steps) {
        to++;
      }
      if (steps <= mostSteps) {
        List<Piece> lifted =
            StockCurves.plusQuantity(
                curve.subList(from, to), slot, steps * step, charge, window.last);
        reached =
            StockCurves.cheaper(reached, limited ? repeat(lifted, mostSteps - steps) : lifted);
      }
    }
    return limited ? reached : repeat(reached, mostSteps);
  }

  /** Adds 0 to {@code times} steps, in runs of 1, 2, 4 and so on. */
  private List<Piece> repeat(List<Piece> curve, long times) {
    for (long done = 0;
        done < times
            && !curve.isEmpty()
            && curve.get(0).first() + (done + 1) * step <= window.last; ) {
      if (curve.size() > mostPieces) {
        complete = false;
        break;
      }
      long run = Math.min(done + 1, times - done);
      curve =
          StockCurves.cheaper(
              curve, StockCurves.plusQuantity(curve, slot, run * step, 0, window.last));
      done += run;
    }
    return curve;
  }

  private long stepsToReach(Piece piece) {
    return Math.floorDiv(Math.max(slot.least(), window.first - piece.last()) + step - 1, step);
  }
}
