package planbook.models.copacking.solver.pricing;

import static planbook.models.copacking.input.Product.NO_SITE;
import static planbook.models.copacking.solver.pricing.States.NOISE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import planbook.models.PiecewiseLinear;
import planbook.models.copacking.solver.column.MaterialCaps;
import planbook.models.copacking.solver.pricing.CostToGo.Window;
import planbook.models.copacking.solver.pricing.States.State;

/**
 * One forward pass of the pricing dynamic program. Each state has a stock curve, pruned to what
 * could end below a cutoff. With too many pieces, exact pricing gives up; other pricing drops the
 * least promising ones and records their bound.
 */
final class LabelSetting {
  private static final int MAX_PIECES = 500;
  private static final long NO_TOP = Long.MAX_VALUE / 4;

  private final PricingProblem pricing;
  private final ProductInLots product;
  private final CostToGoCache bounds;
  private final boolean[] oneSiteOnly;
  private final double cutoff;
  private final int lastCappedArrival;
  private States states = new States();
  private double droppedBound = Double.POSITIVE_INFINITY;
  private double bestCost = Double.POSITIVE_INFINITY;
  private Label.@Nullable Path bestPath;
  private long work;

  /**
   * @param oneSiteOnly the weeks in which the rule of one site per week is enforced
   */
  LabelSetting(PricingProblem pricing, CostToGoCache bounds, boolean[] oneSiteOnly, double cutoff) {
    this.pricing = pricing;
    product = pricing.lots;
    this.bounds = bounds;
    this.oneSiteOnly = oneSiteOnly;
    this.cutoff = cutoff;
    lastCappedArrival = pricing.lastCappedArrival();
    run();
  }

  /** Infinite when nothing ends below the cutoff. */
  double bestCost() {
    return bestCost;
  }

  /** The best schedule's releases, by {@link Slot#id()} and in lot units. */
  Label.@Nullable Path bestPath() {
    return bestPath;
  }

  /** No schedule that was dropped for lack of room costs less than this. */
  double droppedBound() {
    return droppedBound;
  }

  /** The states and pieces of all weeks. */
  long work() {
    return work;
  }

  /** True when exact pricing gave up, because it needed too many pieces. */
  boolean exceedsLabelLimit() {
    return pricing.mode == PricingProblem.Mode.EXACT && droppedBound < Double.POSITIVE_INFINITY;
  }

  private void run() {
    long level = (long) Math.floor(product.stock + NOISE);
    states.add(
        new State(
            pricing.moveCost > 0 ? product.product.product().currentSite() : NO_SITE,
            State.NO_SLOTS,
            Math.max(0, product.stock - (double) level),
            pricing.openVisits(),
            Intake.UNTRACKED.plus(-level)),
        List.of(
            new Piece(level, level, new Label(pricing.firmCost, 0, level, Label.NO_SLOT, null))));
    for (int week = 0;
        week < product.demand.length && states.size() > 0 && !exceedsLabelLimit();
        week++) {
      if (week >= pricing.shortestLeadTime) {
        chooseSite(week - pricing.shortestLeadTime);
      }
      work += states.size() + states.pieces();
      receive(week);
      dropWorstPieces(week);
      serveDemand(week);
    }
    for (int i = 0; i < states.size() && !exceedsLabelLimit(); i++) {
      for (Piece piece : states.curve(i)) {
        long end = piece.cheapestEnd(0);
        if (piece.label().at(end) < Math.min(bestCost, cutoff)) {
          bestCost = piece.label().at(end);
          bestPath = piece.label().pathAt(end);
        }
      }
    }
  }

  private States nextStage() {
    States before = states;
    states = new States();
    return before;
  }

  private void chooseSite(int week) {
    States before = nextStage();
    for (int i = 0; i < before.size(); i++) {
      if (pricing.moveCost > 0) {
        stayOrMove(before.state(i), before.curve(i), week);
      } else {
        chooseFreely(before.state(i), before.curve(i), week);
      }
    }
  }

  private void stayOrMove(State state, List<Piece> curve, int week) {
    int firmSite = product.firm.site()[week];
    boolean required = pricing.restriction.least(week) > 0;
    if (state.site() == NO_SITE && firmSite == NO_SITE && !required) {
      states.add(state, curve);
    }
    List<Piece> moved = null;
    for (int site = 0; site < pricing.sites; site++) {
      Slot slot = pricing.slot(site, week);
      if (firmSite == NO_SITE
          ? slot == null && (site != state.site() || required)
          : site != firmSite) {
        continue;
      }
      if (site == state.site() || state.site() == NO_SITE) {
        states.add(state.withSlots(site, plus(state.pending(), slot)), curve);
      } else if (bounds.mayMove(cutoff)) {
        moved =
            moved == null
                ? affordable(
                    StockCurves.shifted(curve, 0, pricing.moveCost),
                    state,
                    week + pricing.shortestLeadTime)
                : moved;
        states.add(state.withSlots(site, plus(state.pending(), slot)), moved);
      }
    }
  }

  /** The curve after a move, or nothing if no level of it could end below the cutoff. */
  private List<Piece> affordable(List<Piece> curve, State state, int week) {
    Window window = new Window();
    for (int i = 0; i < curve.size() && window.isEmpty(); i++) {
      bounds
          .of(CostToGo.ANY_SITE)
          .scan(
              week,
              true,
              curve.get(i),
              state.fraction() + product.supply[week],
              -state.intake().mostGain(pricing.capPrice),
              cutoff,
              window);
    }
    return window.isEmpty() ? List.of() : curve;
  }

  private void chooseFreely(State state, List<Piece> curve, int week) {
    boolean required = pricing.restriction.least(week) > 0;
    Slot[] pending = state.pending();
    boolean branched = false;
    for (int site = 0; site < pricing.sites; site++) {
      Slot slot = pricing.slot(site, week);
      if (!oneSiteOnly[week] && !required) {
        pending = plus(pending, slot);
      } else if (slot != null) {
        states.add(state.withSlots(NO_SITE, plus(pending, slot)), curve);
        branched = true;
      }
    }
    if (!branched && !required) {
      states.add(state.withSlots(NO_SITE, pending), curve);
    }
  }

  private static Slot[] plus(Slot[] pending, @Nullable Slot slot) {
    if (slot == null) {
      return pending;
    }
    Slot[] longer = new Slot[pending.length + 1];
    System.arraycopy(pending, 0, longer, 0, pending.length);
    longer[pending.length] = slot;
    return longer;
  }

  private void receive(int week) {
    States before = nextStage();
    for (int i = 0; i < before.size() && !exceedsLabelLimit(); i++) {
      State state = before.state(i);
      List<Piece> curve = before.curve(i);
      if (product.supply[week] > 0) {
        long whole = (long) Math.floor(state.fraction() + product.supply[week] + NOISE);
        state =
            state.withStock(
                Math.max(0, state.fraction() + product.supply[week] - (double) whole),
                state.intake().plus(-whole));
        curve = StockCurves.shifted(curve, whole, 0);
      }
      receiveNext(state, curve, week);
    }
  }

  /**
   * Chooses the quantity of the next pending release that arrives in this week, and then those of
   * the others.
   */
  private void receiveNext(State state, List<Piece> curve, int week) {
    int next = nextArrival(state.pending(), week);
    if (next < 0 || curve.isEmpty()) {
      if ((state.openVisits() & pricing.visitsDue(week)) == 0) {
        states.add(
            state,
            promising(
                week == pricing.exactArrival()
                    ? state.intake().within(pricing.exactCap(), pricing.capPrice, curve)
                    : curve,
                week,
                state));
      }
      return;
    }
    Slot slot = state.pending()[next];
    State after = state.withSlots(state.site(), without(state.pending(), next));
    State visited = after.afterVisits(slot.visits());
    boolean apart = slot.required() || visited.openVisits() != after.openVisits();
    List<Piece> released = release(curve, slot, visited, apart);
    if (slot.kept() > 0) {
      released =
          StockCurves.cheaper(
              StockCurves.plusQuantity(
                  curve, slot, slot.kept(), slot.keptCharge(), topUnderCaps(slot, visited)),
              released);
    }
    if (apart && !slot.required()) {
      receiveNext(after, curve, week);
    }
    receiveNext(visited, apart ? released : StockCurves.cheaper(curve, released), week);
  }

  private static int nextArrival(Slot[] pending, int week) {
    for (int i = 0; i < pending.length; i++) {
      if (pending[i].arrival() == week) {
        return i;
      }
    }
    return -1;
  }

  private static Slot[] without(Slot[] pending, int index) {
    if (pending.length == 1) {
      return State.NO_SLOTS;
    }
    Slot[] shorter = Arrays.copyOf(pending, pending.length - 1);
    System.arraycopy(pending, index + 1, shorter, index, shorter.length - index);
    return shorter;
  }

  /**
   * The levels after a release of whole shifts, or of any quantity at the part shift cost.
   *
   * @param needed whether the restriction asks for it, so that it counts even where it only adds
   *     cost
   */
  private List<Piece> release(List<Piece> curve, Slot slot, State after, boolean needed) {
    boolean anyLevel = needed || slot.setup() < 0;
    long top = top(curve, slot, after, anyLevel);
    if (slot.step() == 1 && slot.partShift() == 0) {
      return StockCurves.plusAnyQuantity(
          curve, slot, slot.setup(), top, anyLevel || slot.least() > 1);
    }
    // Steps cost at least what any quantity does, which limits the levels to try.
    boolean anyAllowed = slot.step() == 1 && Double.isFinite(slot.partShift());
    double charge = anyAllowed ? slot.partShift() : 0;
    List<Piece> any =
        StockCurves.plusAnyQuantity(
            curve, slot, slot.setup() + charge, top, anyLevel || slot.least() > 1);
    Window window = new Window();
    boolean moreToCome = nextArrival(after.pending(), slot.arrival()) >= 0;
    for (Piece piece : any) {
      scan(piece, slot.arrival(), after, moreToCome, -charge, window);
    }
    if (window.isEmpty()) {
      return List.of();
    }
    List<Piece> whole =
        slot.partShift() > 0 && slot.wholeStep() > 0
            ? inSteps(curve, slot, slot.wholeStep(), slot.setup(), window)
            : List.of();
    return StockCurves.cheaper(
        whole,
        anyAllowed
            ? any
            : Double.isFinite(slot.partShift())
                ? inSteps(curve, slot, slot.step(), slot.setup() + slot.partShift(), window)
                : List.of());
  }

  /**
   * The highest level worth reaching. Unless surplus pays, that is at most one lot beyond all
   * possible demand.
   */
  private long top(List<Piece> curve, Slot slot, State after, boolean anyLevel) {
    long top = topUnderCaps(slot, after);
    if (slot.unitPrice() + product.surplusCost[slot.arrival()]
        < (slot.arrival() <= pricing.exactArrival() ? pricing.capPrice : 0)) {
      return Math.min(top, curve.get(curve.size() - 1).last() + slot.most());
    }
    long useful = (long) Math.ceil(product.usefulStock[slot.arrival()]);
    return Math.min(
        top,
        Math.max(useful, anyLevel ? curve.get(curve.size() - 1).last() : useful)
            + slot.least()
            + (slot.partShift() > 0 ? Math.max(slot.step(), slot.wholeStep()) : slot.step())
            - 1);
  }

  private long topUnderCaps(Slot slot, State after) {
    long cap =
        slot.arrival() <= pricing.exactArrival()
            ? pricing.exactCap() + after.intake().returnable()
            : pricing.capWith(slot);
    return cap == MaterialCaps.NO_CAP ? NO_TOP : cap - after.intake().offset();
  }

  private List<Piece> inSteps(
      List<Piece> curve, Slot slot, long step, double charge, Window window) {
    SteppedRelease release = new SteppedRelease(slot, step, charge, window, 2 * MAX_PIECES);
    List<Piece> reached = release.from(curve);
    droppedBound = release.isComplete() ? droppedBound : Math.min(droppedBound, window.least);
    work += reached.size();
    return reached;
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
      Piece piece, int week, State state, boolean sameWeek, double added, Window window) {
    double extra = added - state.intake().mostGain(pricing.capPrice);
    boolean atOneSite = state.site() != NO_SITE;
    for (Slot slot : state.pending()) {
      atOneSite &= slot.site() == state.site();
    }
    if (atOneSite
        && !pricing.mustLeave(state.site(), week - pricing.shortestLeadTime, state.openVisits())) {
      bounds.of(state.site()).scan(week, sameWeek, piece, state.fraction(), extra, cutoff, window);
    }
    if (!atOneSite || bounds.mayMove(cutoff)) {
      bounds
          .of(CostToGo.ANY_SITE)
          .scan(
              week,
              sameWeek,
              piece,
              state.fraction(),
              extra + (atOneSite ? pricing.moveCost : 0),
              cutoff,
              window);
    }
    return window;
  }

  /** Keeps the most promising pieces when there are too many. */
  private void dropWorstPieces(int week) {
    if (states.pieces() <= MAX_PIECES) {
      return;
    }
    record Ranked(State state, Piece piece, double estimate) {}
    List<Ranked> ranked = new ArrayList<>();
    States before = nextStage();
    for (int i = 0; i < before.size(); i++) {
      for (Piece piece : before.curve(i)) {
        ranked.add(
            new Ranked(
                before.state(i),
                piece,
                scan(piece, week, before.state(i), false, 0, new Window()).least));
      }
    }
    ranked.sort(Comparator.comparingDouble(Ranked::estimate));
    droppedBound = Math.min(droppedBound, ranked.get(MAX_PIECES).estimate);
    Map<State, List<Piece>> kept = new LinkedHashMap<>();
    ranked.subList(0, MAX_PIECES).stream()
        .sorted(Comparator.comparingLong(best -> best.piece.first()))
        .forEach(
            best -> kept.computeIfAbsent(best.state, state -> new ArrayList<>()).add(best.piece));
    kept.forEach(states::add);
  }

  private void serveDemand(int week) {
    States before = nextStage();
    for (int i = 0; i < before.size(); i++) {
      serveDemand(before.state(i), before.curve(i), week);
    }
  }

  private void serveDemand(State state, List<Piece> curve, int week) {
    PiecewiseLinear cost = product.stockCost[week];
    boolean waits = product.product.product().takesBackorders();
    double need = product.demand[week] - state.fraction();
    long enough = (long) Math.ceil(need - NOISE);
    double fraction = Math.max(0, (double) enough - need);
    List<Piece> served = new ArrayList<>(curve.size() + 4);
    Label soldOut = null;
    long soldOutAt = 0;
    for (Piece piece : curve) {
      // Each part of the piece lies on one line of the cost.
      for (long from = piece.first(); from <= piece.last(); ) {
        int line = cost.pieceAt((double) (from - enough) + fraction);
        double end = Math.ceil(cost.end(line) - fraction) - 1 + (double) enough;
        long to =
            Math.max(
                from,
                Math.min(
                    from < enough ? Math.min(enough - 1, piece.last()) : piece.last(), (long) end));
        Piece part = piece.within(from, to);
        if (from >= enough || waits) {
          served.add(part.shifted(-enough, cost.on(line, fraction), cost.slope(line)));
        } else {
          double saving = (week < pricing.exactArrival() ? pricing.capPrice : 0) - cost.slope(line);
          long level = part.cheapestEnd(saving);
          double total = piece.label().at(level) + cost.on(line, (double) level - need);
          if (week < pricing.exactArrival()) {
            Intake intake =
                state
                    .intake()
                    .plus(level)
                    .withReturnable(level - from, saving - piece.label().slope());
            states.add(
                state.withStock(0, intake),
                List.of(
                    new Piece(
                        0, 0, new Label(total, 0, 0, Label.NO_SLOT, piece.label().pathAt(level)))));
          } else if (soldOut == null || total < soldOut.cost()) {
            soldOut = new Label(total, 0, 0, Label.NO_SLOT, piece.label().pathAt(level));
            soldOutAt = level;
          }
        }
        from = to + 1;
      }
    }
    boolean capped = week < lastCappedArrival;
    states.add(
        state.withStock(fraction, capped ? state.intake().plus(enough) : Intake.UNTRACKED), served);
    if (soldOut != null) {
      states.add(
          state.withStock(0, capped ? state.intake().plus(soldOutAt) : Intake.UNTRACKED),
          List.of(new Piece(0, 0, soldOut)));
    }
  }
}
