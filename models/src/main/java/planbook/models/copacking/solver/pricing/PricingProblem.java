package planbook.models.copacking.solver.pricing;

import org.jspecify.annotations.Nullable;
import planbook.models.copacking.input.LotRule;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.problem.LastLines;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.SiteContract;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.column.MaterialCaps;
import planbook.models.copacking.solver.column.Restriction;
import planbook.models.copacking.solver.column.Restriction.Shifts;
import planbook.models.copacking.solver.column.Restriction.Visit;
import planbook.models.copacking.solver.column.ScheduleCost;
import planbook.models.copacking.solver.state.SearchState;

/**
 * One product's subproblem: the releases that it may choose, with the prices of the shared
 * resources.
 */
public final class PricingProblem {
  /** How closely the subproblem follows the rules. */
  public enum Mode {
    /**
     * Leaves out part shift costs and the small multiples of single sites, for a much smaller
     * search and a weaker bound.
     */
    RELAXED,
    /** Keeps every rule, and the {@link Caps} as far as they say. */
    EXACT,
    /**
     * Keeps the caps in full. Where sales can be lost it may then miss the cheapest schedule, and
     * so gives no bound.
     */
    WITHIN_CAPS
  }

  /** Relaxed pricing keeps a multiple of which a release holds at most this many. */
  private static final int FEW_LOTS = 20;

  final SearchState search;
  final ProductInLots lots;
  final Restriction restriction;
  final Mode mode;
  final int horizon;
  final int sites;
  final int shortestLeadTime;
  final boolean hasOneLeadTime;
  final double moveCost;

  /**
   * The cost of the firm releases and of changing all the last plan's lines, less the refund for
   * the cap.
   */
  final double firmCost;

  final Caps caps;

  /**
   * Charged for each lot unit under the exact cap, used or not, and refunded at the start. That
   * changes no schedule's cost, and lets the bounds see the cap.
   */
  final double capPrice;

  final double[] prices;
  private final @Nullable Slot[] slots;

  /** By site, the last week that needs a release elsewhere, and the visits to other sites. */
  private final int[] lastWeekElsewhere;

  private final int[] visitsElsewhere;

  public PricingProblem(
      SearchState search,
      ProductInLots lots,
      Restriction restriction,
      double[] prices,
      Caps caps,
      Mode mode) {
    this.search = search;
    this.lots = lots;
    this.restriction = restriction;
    this.mode = mode;
    this.caps = caps;
    this.prices = prices;
    WeeklyProblem problem = search.problem;
    ProductProblem product = lots.product;
    horizon = problem.horizon();
    sites = problem.sites().size();
    shortestLeadTime = lots.demand.length - horizon;
    moveCost = ScheduleCost.moveCost(problem, product);
    boolean same = true;
    for (int site = 0; site < sites; site++) {
      same &= problem.site(site).leadTime() == shortestLeadTime;
    }
    hasOneLeadTime = same;
    slots = new Slot[sites * horizon];
    double[] materialPrices = search.resources.materialPrices(prices, lots.index);
    capPrice =
        caps.exactWeek() == Caps.NO_WEEK
            ? 0
            : Math.max(0, caps.worth() - Caps.priceStep(materialPrices, caps.exactWeek()))
                * (double) lots.unit;
    double firm = capPrice == 0 ? 0 : -capPrice * (double) exactCap();
    for (Rate rate : product.product().rates()) {
      int site = rate.site();
      for (int week = 0; week < problem.site(site).weeks(); week++) {
        double shiftPrice = search.resources.shiftPrice(prices, lots.index, site, week);
        long quantity = lots.firm.quantityAt(site, week);
        if (quantity > 0) {
          firm +=
              rate.unitCost() * (double) quantity
                  + shiftPrice * rate.shifts((double) quantity)
                  + ScheduleCost.fixedCharges(problem, product, site, quantity);
        } else if (product.isOpen(site, week) && restriction.allows(site, week)) {
          slots[site * horizon + week] = newSlot(rate, week, shiftPrice, materialPrices[week]);
        }
      }
    }
    for (int week = 0; week < horizon; week++) {
      firm += product.lastLines().quantity()[week] > 0 ? product.changeCost(week) : 0;
    }
    firmCost = firm;
    lastWeekElsewhere = new int[sites];
    visitsElsewhere = new int[sites];
    for (int site = 0; site < sites; site++) {
      findNeedsElsewhere(site);
    }
  }

  /** Null when no quantity is allowed. */
  private @Nullable Slot newSlot(Rate rate, int week, double shiftPrice, double materialPrice) {
    int site = rate.site();
    LotRule rule = rate.lots();
    long least = rule.atLeast(Math.max(1, restriction.least(week)));
    long most =
        rule.atMost(
            Math.min(
                Math.min(restriction.most(week), caps.units()[week]),
                search.mostUnits(lots.index, site, week)));
    if (least > most) {
      return null;
    }
    SiteContract contract = search.problem.site(site);
    double charge = contract.site().costs().partShift();
    long step =
        mode == Mode.RELAXED && most / rule.multiple() > FEW_LOTS ? 1 : rule.multiple() / lots.unit;
    boolean paid =
        restriction.shifts(week) == Shifts.PART_PAID
            || (lots.wholeStep[site] == 0 || lots.wholeStep[site] * lots.unit > most);
    boolean free = paid || mode == Mode.RELAXED || lots.wholeStep[site] == step;
    LastLines last = lots.product.lastLines();
    double changeCost = lots.product.changeCost(week);
    double setup =
        rule.setupCost()
            + shiftPrice * rule.setupShifts()
            + (paid ? charge : 0)
            + (last.quantity()[week] == 0 ? changeCost : 0);
    double partShift =
        restriction.shifts(week) == Shifts.WHOLE ? Double.POSITIVE_INFINITY : free ? 0 : charge;
    long kept = last.site()[week] == site ? last.quantity()[week] : 0;
    double keptCharge = setup + (lots.product.isPartShift(site, kept) ? partShift : 0) - changeCost;
    boolean refunded =
        changeCost > 0
            && !restriction.paysChange(week)
            && least <= kept
            && kept <= most
            && Double.isFinite(keptCharge);
    return new Slot(
        site * horizon + week,
        site,
        week,
        week + contract.leadTime(),
        (rate.unitCost() + shiftPrice / rate.unitsPerShift() + materialPrice) * (double) lots.unit
            + (week + contract.leadTime() <= exactArrival() ? capPrice : 0),
        setup,
        partShift,
        least / lots.unit,
        most / lots.unit,
        step,
        lots.wholeStep[site],
        restriction.least(week) > 0,
        visitsAt(site, week),
        refunded ? kept / lots.unit : 0,
        keptCharge);
  }

  private int visitsAt(int site, int week) {
    int made = 0;
    for (int i = 0; i < restriction.visits().size(); i++) {
      Visit visit = restriction.visits().get(i);
      made |= visit.site() == site && visit.from() <= week && week <= visit.to() ? 1 << i : 0;
    }
    return made;
  }

  private void findNeedsElsewhere(int site) {
    int week = horizon - 1;
    while (week >= 0
        && (lots.firm.site()[week] == Product.NO_SITE
            ? restriction.least(week) == 0 || slot(site, week) != null
            : lots.firm.site()[week] == site)) {
      week--;
    }
    lastWeekElsewhere[site] = week < 0 ? Integer.MIN_VALUE : week;
    for (int i = 0; i < restriction.visits().size(); i++) {
      visitsElsewhere[site] |= restriction.visits().get(i).site() == site ? 0 : 1 << i;
    }
  }

  /** Null when the product cannot choose a release there. */
  @Nullable Slot slot(int site, int week) {
    return slots[site * horizon + week];
  }

  /** The visits that are still to be made at the start, as bits. Firm rows make some. */
  int openVisits() {
    int open = 0;
    for (int i = 0; i < restriction.visits().size(); i++) {
      Visit visit = restriction.visits().get(i);
      open |= visit.isMadeBy(lots.firm) ? 0 : 1 << i;
    }
    return open;
  }

  /** The visits whose releases have all arrived by this week, as bits. */
  int visitsDue(int arrival) {
    int due = 0;
    for (int i = 0; i < restriction.visits().size(); i++) {
      Visit visit = restriction.visits().get(i);
      int leadTime = search.problem.site(visit.site()).leadTime();
      due |= Math.min(lots.demand.length - 1, visit.to() + leadTime) <= arrival ? 1 << i : 0;
    }
    return due;
  }

  /** Whether a product at this site after this week's release must still go to another. */
  boolean mustLeave(int site, int week, int openVisits) {
    return lastWeekElsewhere[site] > week || (visitsElsewhere[site] & openVisits) != 0;
  }

  /**
   * The most lot units that may have arrived with this release, or {@link MaterialCaps#NO_CAP} if
   * that is not tracked.
   */
  long capWith(Slot slot) {
    // A faster site's later releases may have arrived already, and count toward later caps.
    long cap =
        caps.units()[mode == Mode.WITHIN_CAPS ? slot.week() : slot.arrival() - shortestLeadTime];
    return cap == MaterialCaps.NO_CAP
            || (mode != Mode.WITHIN_CAPS && !lots.product.product().takesBackorders())
        ? MaterialCaps.NO_CAP
        : cap / lots.unit;
  }

  /**
   * The week by which the releases up to the exact week have arrived from the fastest site, or -1.
   */
  int exactArrival() {
    return caps.exactWeek() == Caps.NO_WEEK ? -1 : caps.exactWeek() + shortestLeadTime;
  }

  /** The cap of the exact week, in lot units. */
  long exactCap() {
    return caps.units()[caps.exactWeek()] / lots.unit;
  }

  /** The last week in which a release with a tracked cap arrives, or -1. */
  int lastCappedArrival() {
    int last = exactArrival();
    for (Slot slot : slots) {
      if (slot != null && capWith(slot) != MaterialCaps.NO_CAP) {
        last = Math.max(last, slot.arrival());
      }
    }
    return last;
  }
}
