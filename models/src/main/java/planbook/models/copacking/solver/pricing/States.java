package planbook.models.copacking.solver.pricing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The states of one stage of the dynamic program, each with its stock curve. */
final class States {
  static final double NOISE = 1e-9;

  /** Up to this many states are quicker to search than to hash. */
  private static final int FEW = 12;

  /**
   * What a partial schedule hands on, beside its stock.
   *
   * @param site where the product was last made; not tracked when moves are free
   * @param pending slots whose site is chosen, and whose quantity is chosen when they arrive
   * @param fraction the part of a unit that is in stock beside the curve's whole levels
   * @param openVisits a bit for each visit that is still to be made
   * @param intake tracked only while a material's cap needs it
   */
  record State(int site, Slot[] pending, double fraction, int openVisits, Intake intake) {
    static final Slot[] NO_SLOTS = {};

    State withStock(double newFraction, Intake newIntake) {
      return new State(site, pending, newFraction, openVisits, newIntake);
    }

    State withSlots(int newSite, Slot[] slots) {
      return new State(newSite, slots, fraction, openVisits, intake);
    }

    State afterVisits(int visits) {
      return (openVisits & visits) == 0
          ? this
          : new State(site, pending, fraction, openVisits & ~visits, intake);
    }

    @Override
    public boolean equals(Object other) {
      if (!(other instanceof State that)
          || site != that.site
          || openVisits != that.openVisits
          || pending.length != that.pending.length
          || grain() != that.grain()
          || !intake.sameAs(that.intake)) {
        return false;
      }
      for (int i = 0; i < pending.length; i++) {
        if (pending[i].id() != that.pending[i].id()) {
          return false;
        }
      }
      return true;
    }

    @Override
    public int hashCode() {
      int hash = ((site * 31 + openVisits) * 31 + Long.hashCode(intake.offset())) * 31 + grain();
      for (Slot slot : pending) {
        hash = hash * 31 + slot.id();
      }
      return hash;
    }

    private int grain() {
      return (int) (fraction / NOISE + 0.5);
    }
  }

  private State[] states = new State[4];
  private final List<List<Piece>> curves = new ArrayList<>(4);
  private @Nullable Map<State, Integer> positions;

  int size() {
    return curves.size();
  }

  State state(int index) {
    return states[index];
  }

  List<Piece> curve(int index) {
    return curves.get(index);
  }

  int pieces() {
    int pieces = 0;
    for (int index = 0; index < size(); index++) {
      pieces += curve(index).size();
    }
    return pieces;
  }

  /** Keeps the cheaper of this curve and the state's own at every level. */
  void add(State state, List<Piece> curve) {
    if (curve.isEmpty()) {
      return;
    }
    int index = positionOf(state);
    if (index < size()) {
      curves.set(index, StockCurves.cheaper(curve(index), curve));
      return;
    }
    states = index < states.length ? states : Arrays.copyOf(states, 2 * index);
    states[index] = state;
    curves.add(curve);
  }

  /** The size for a new state. */
  private int positionOf(State state) {
    if (size() <= FEW) {
      int index = 0;
      while (index < size() && !states[index].equals(state)) {
        index++;
      }
      return index;
    }
    if (positions == null) {
      positions = new HashMap<>();
      for (int index = 0; index < size(); index++) {
        positions.put(states[index], index);
      }
    }
    return positions.computeIfAbsent(state, key -> size());
  }
}
