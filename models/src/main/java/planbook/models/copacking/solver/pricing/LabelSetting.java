package planbook.models.copacking.solver.pricing;

import static planbook.models.copacking.input.Product.NO_SITE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import planbook.models.PiecewiseLinear;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.solver.pricing.CostToGo.Window;

/**
 * One forward pass of the pricing dynamic program. Each state has a stock curve, pruned to what
 * could end below a cutoff. With too many pieces, exact pricing gives up; relaxed pricing drops the
 * least promising ones and records their bound.
 */
final class LabelSetting {
  private static final int MAX_PIECES = 500;
  private static final double NOISE = 1e-9;

  /**
   * @param site where the product was last made; not tracked when moves are free
   * @param pending slots whose site is chosen, and whose quantity is chosen when they arrive
   * @param fraction the part of a unit that is in stock beside the curve's whole levels
   */
  private record State(int site, int[] pending, double fraction) {
    @Override
    public boolean equals(Object other) {
      return other instanceof State that
          && site == that.site
          && grain() == that.grain()
          && Arrays.equals(pending, that.pending);
    }

    @Override
    public int hashCode() {
      return (Arrays.hashCode(pending) * 31 + site) * 31 + grain();
    }

    private int grain() {
      return (int) Math.round(fraction / NOISE);
    }
  }

  private final PricingProblem pricing;
  private final CostToGoCache bounds;
  private final boolean[] oneSiteOnly;
  private final double cutoff;
  private final int horizon;
  private Map<State, List<Piece>> states = new LinkedHashMap<>();
  private double droppedBound = Double.POSITIVE_INFINITY;
  private double bestCost = Double.POSITIVE_INFINITY;
  private Label.@Nullable Path bestPath;

  /**
   * @param oneSiteOnly the weeks in which the rule of one site per week is enforced
   */
  LabelSetting(PricingProblem pricing, CostToGoCache bounds, boolean[] oneSiteOnly, double cutoff) {
    this.pricing = pricing;
    this.bounds = bounds;
    this.oneSiteOnly = oneSiteOnly;
    this.cutoff = cutoff;
    horizon = pricing.problem.horizon();
    run();
  }

  /** Infinite when nothing ends below the cutoff. */
  double bestCost() {
    return bestCost;
  }

  /** The best schedule's releases; a slot is {@code site * horizon + week}. */
  Label.@Nullable Path bestPath() {
    return bestPath;
  }

  /** No schedule that was dropped for lack of room costs less than this. */
  double droppedBound() {
    return droppedBound;
  }

  /** True when exact pricing gave up, because it needed too many pieces. */
  boolean exceedsLabelLimit() {
    return !pricing.relaxed && droppedBound < Double.POSITIVE_INFINITY;
  }

  private void run() {
    Product product = pricing.product.product();
    long level = (long) Math.floor(product.stock() + NOISE);
    State start =
        new State(
            pricing.moveCost > 0 ? product.currentSite() : NO_SITE,
            new int[0],
            Math.max(0, product.stock() - (double) level));
    states.put(
        start,
        List.of(
            new Piece(level, level, new Label(pricing.fixedCost, 0, level, Label.NO_SLOT, null))));
    int shortestLeadTime = pricing.supply.length - horizon;
    for (int week = 0;
        week < pricing.supply.length && !states.isEmpty() && !exceedsLabelLimit();
        week++) {
      if (week >= shortestLeadTime) {
        chooseSite(week - shortestLeadTime);
      }
      receive(week);
      dropWorstPieces(week);
      serveDemand(week);
    }
    if (exceedsLabelLimit()) {
      return;
    }
    for (List<Piece> curve : states.values()) {
      for (Piece piece : curve) {
        long end = piece.cheapestEnd(0);
        if (piece.label().at(end) < Math.min(bestCost, cutoff)) {
          bestCost = piece.label().at(end);
          bestPath = piece.label().pathAt(end);
        }
      }
    }
  }

  private Map<State, List<Piece>> nextStage() {
    Map<State, List<Piece>> before = states;
    states = new LinkedHashMap<>();
    return before;
  }

  private void add(State state, List<Piece> curve) {
    if (!curve.isEmpty()) {
      states.merge(state, curve, StockCurves::cheaper);
    }
  }

  private void chooseSite(int week) {
    for (var entry : nextStage().entrySet()) {
      if (pricing.moveCost > 0) {
        stayOrMove(entry.getKey(), entry.getValue(), week);
      } else {
        chooseFreely(entry.getKey(), entry.getValue(), week);
      }
    }
  }

  private void stayOrMove(State state, List<Piece> curve, int week) {
    int givenSite = pricing.fixed.site()[week];
    if (state.site == NO_SITE && givenSite == NO_SITE) {
      add(state, curve);
    }
    for (int site = 0; site < pricing.sites(); site++) {
      boolean possible =
          givenSite == NO_SITE
              ? site == state.site || pricing.isOpen(site, week)
              : site == givenSite;
      double cost = site == state.site || state.site == NO_SITE ? 0 : pricing.moveCost;
      if (possible && (cost == 0 || bounds.mayMove(cutoff))) {
        add(
            new State(site, plusSlot(state.pending, site, week), state.fraction),
            StockCurves.shifted(curve, 0, cost));
      }
    }
  }

  private void chooseFreely(State state, List<Piece> curve, int week) {
    int[] pending = state.pending;
    boolean branched = false;
    for (int site = 0; site < pricing.sites(); site++) {
      if (!oneSiteOnly[week]) {
        pending = plusSlot(pending, site, week);
      } else if (pricing.isOpen(site, week)) {
        add(new State(NO_SITE, plusSlot(pending, site, week), state.fraction), curve);
        branched = true;
      }
    }
    if (!branched) {
      add(new State(NO_SITE, pending, state.fraction), curve);
    }
  }

  private int[] plusSlot(int[] pending, int site, int week) {
    if (!pricing.isOpen(site, week)) {
      return pending;
    }
    int[] longer = Arrays.copyOf(pending, pending.length + 1);
    longer[pending.length] = site * horizon + week;
    return longer;
  }

  private void receive(int week) {
    for (var entry : nextStage().entrySet()) {
      if (exceedsLabelLimit()) {
        return;
      }
      State before = entry.getKey();
      long whole = (long) Math.floor(before.fraction + pricing.supply[week] + NOISE);
      double fraction = Math.max(0, before.fraction + pricing.supply[week] - (double) whole);
      List<Piece> curve = StockCurves.shifted(entry.getValue(), whole, 0);
      int[] later = new int[before.pending.length];
      int waiting = 0;
      for (int slot : before.pending) {
        if (arrival(slot) > week) {
          later[waiting++] = slot;
        }
      }
      State after = new State(before.site, Arrays.copyOf(later, waiting), fraction);
      int arriving = later.length - waiting;
      for (int slot : before.pending) {
        if (arrival(slot) == week) {
          arriving--;
          curve =
              release(
                  curve,
                  slot,
                  week,
                  arriving > 0 ? new State(before.site, before.pending, fraction) : after,
                  arriving > 0);
        }
      }
      add(after, promising(curve, week, after));
    }
  }

  private int arrival(int slot) {
    return pricing.arrival(slot / horizon, slot % horizon);
  }

  /** Adds the choice of nothing, whole shifts, or any quantity at the part shift cost. */
  private List<Piece> release(
      List<Piece> curve, int slot, int week, State state, boolean moreToCome) {
    int site = slot / horizon;
    double price = pricing.unitPrice(site, slot % horizon);
    double charge = pricing.partShiftCost(site);
    long most = pricing.mostUnits(site, slot % horizon);
    long step = charge == 0 ? 0 : pricing.product.wholeShiftUnits(site);
    // At the master's prices, stock of more than a shift beyond all possible demand never pays.
    long top = (long) Math.ceil(pricing.product.usefulStock(week)) + step;
    List<Piece> anyQuantity = StockCurves.plusAnyQuantity(curve, slot, price, charge, most, top);
    if (step > 0) {
      // Whole shifts save at most the part shift cost, which limits the levels to try.
      Window window = new Window();
      for (Piece piece : anyQuantity) {
        scan(piece, week, state, moreToCome, -charge, window);
      }
      if (window.isEmpty()) {
        return curve;
      }
      curve =
          StockCurves.cheaper(curve, wholeShifts(curve, slot, price, step, most / step, window));
    }
    return StockCurves.cheaper(curve, anyQuantity);
  }

  private List<Piece> wholeShifts(
      List<Piece> curve, int slot, double price, long step, long mostSteps, Window window) {
    boolean limited = !curve.isEmpty() && (window.last - curve.get(0).first()) / step > mostSteps;
    List<Piece> reached = List.of();
    // Lift each piece to the window at once, then add further shifts within it.
    for (int from = 0, to = 0; from < curve.size(); from = to) {
      long steps = shiftsToReach(curve.get(from), step, window);
      while (to < curve.size() && shiftsToReach(curve.get(to), step, window) == steps) {
        to++;
      }
      if (steps <= mostSteps) {
        List<Piece> lifted =
            StockCurves.plusQuantity(
                curve.subList(from, to), slot, steps * step, price, window.last);
        reached =
            StockCurves.cheaper(
                reached,
                limited ? repeat(lifted, slot, price, step, mostSteps - steps, window) : lifted);
      }
    }
    return limited ? reached : repeat(reached, slot, price, step, mostSteps, window);
  }

  /** Adds 0 to {@code times} steps, in runs of 1, 2, 4 and so on. */
  private List<Piece> repeat(
      List<Piece> curve, int slot, double price, long step, long times, Window window) {
    for (long done = 0;
        done < times
            && !curve.isEmpty()
            && curve.get(0).first() + (done + 1) * step <= window.last; ) {
      if (curve.size() > 2 * MAX_PIECES) {
        droppedBound = Math.min(droppedBound, window.least);
        break;
      }
      long run = Math.min(done + 1, times - done);
      curve =
          StockCurves.cheaper(
              curve, StockCurves.plusQuantity(curve, slot, run * step, price, window.last));
      done += run;
    }
    return curve;
  }

  private static long shiftsToReach(Piece piece, long step, Window window) {
    return Math.max(0, Math.floorDiv(window.first - piece.last() + step - 1, step));
  }

  private List<Piece> promising(List<Piece> curve, int week, State state) {
    List<Piece> kept = new ArrayList<>(curve.size());
    for (Piece piece : curve) {
      Window window = scan(piece, week, state, false, 0, new Window());
      if (!window.isEmpty()) {
        kept.add(piece.within(window.first, window.last));
      }
    }
    return kept;
  }

  private Window scan(
      Piece piece, int week, State state, boolean sameWeek, double extra, Window window) {
    boolean bound = state.site != NO_SITE;
    for (int slot : state.pending) {
      bound &= slot / horizon == state.site;
    }
    if (bound) {
      bounds.of(state.site).scan(week, sameWeek, piece, state.fraction, extra, cutoff, window);
    }
    double move = bound ? pricing.moveCost : 0;
    if (!bound || bounds.mayMove(cutoff)) {
      bounds
          .of(CostToGo.ANY_SITE)
          .scan(week, sameWeek, piece, state.fraction, extra + move, cutoff, window);
    }
    return window;
  }

  /** Keeps the most promising pieces when there are too many. */
  private void dropWorstPieces(int week) {
    int pieces = 0;
    for (List<Piece> curve : states.values()) {
      pieces += curve.size();
    }
    if (pieces <= MAX_PIECES) {
      return;
    }
    record Ranked(State state, Piece piece, double estimate) {}
    List<Ranked> ranked = new ArrayList<>();
    nextStage()
        .forEach(
            (state, curve) ->
                curve.forEach(
                    piece ->
                        ranked.add(
                            new Ranked(
                                state,
                                piece,
                                scan(piece, week, state, false, 0, new Window()).least))));
    ranked.sort(Comparator.comparingDouble(Ranked::estimate));
    droppedBound = Math.min(droppedBound, ranked.get(MAX_PIECES).estimate);
    ranked.subList(0, MAX_PIECES).stream()
        .sorted(Comparator.comparingLong(kept -> kept.piece.first()))
        .forEach(
            kept -> states.computeIfAbsent(kept.state, state -> new ArrayList<>()).add(kept.piece));
  }

  private void serveDemand(int week) {
    PiecewiseLinear cost = pricing.product.stockCost(week);
    for (var entry : nextStage().entrySet()) {
      State state = entry.getKey();
      double need = pricing.product.demand(week) - state.fraction;
      long enough = (long) Math.ceil(need - NOISE);
      double fraction = Math.max(0, (double) enough - need);
      List<Piece> served = new ArrayList<>(entry.getValue().size() + 4);
      Label soldOut = null;
      for (Piece piece : entry.getValue()) {
        // Each part of the piece lies on one line of the cost.
        for (long from = piece.first(); from <= piece.last(); ) {
          int line = cost.pieceAt((double) (from - enough) + fraction);
          double end = Math.ceil(cost.end(line) - fraction) - 1 + (double) enough;
          long to =
              Math.max(
                  from,
                  Math.min(
                      from < enough ? Math.min(enough - 1, piece.last()) : piece.last(),
                      (long) end));
          Piece part = piece.within(from, to);
          if (from >= enough) {
            served.add(part.shifted(-enough, cost.on(line, fraction), cost.slope(line)));
          } else {
            long level = part.cheapestEnd(-cost.slope(line));
            double total = piece.label().at(level) + cost.on(line, (double) level - need);
            if (soldOut == null || total < soldOut.cost()) {
              soldOut = new Label(total, 0, 0, Label.NO_SLOT, piece.label().pathAt(level));
            }
          }
          from = to + 1;
        }
      }
      add(new State(state.site, state.pending, fraction), served);
      if (soldOut != null) {
        add(new State(state.site, state.pending, 0), List.of(new Piece(0, 0, soldOut)));
      }
    }
  }
}
