package planbook.models.copacking.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.input.UnitCosts;
import planbook.models.copacking.problem.Evaluation;
import planbook.models.copacking.problem.PlannedRelease;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.SiteContract;
import planbook.models.copacking.problem.StockWeek;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.result.Shortage.Cause;

/**
 * Gives each of a product's shortages a cause. It finds the release that would save most, and names
 * the rule that prevents it.
 */
final class ShortageCauses {
  /**
   * A release that would fill a shortage.
   *
   * @param margin what it would save if its shifts came free
   * @param saving the same after the site's charges for them
   */
  record Option(int site, int week, double shifts, double margin, double saving, Cause cause) {}

  private final WeeklyProblem problem;
  private final Evaluation evaluation;
  private final int index;
  private final ProductProblem product;
  private final List<PlannedRelease> releases;
  private final List<StockWeek> stock;
  private final List<Option> lackingShifts = new ArrayList<>();

  /**
   * @param releases the product's own, by week
   */
  ShortageCauses(
      WeeklyProblem problem, Evaluation evaluation, int index, List<PlannedRelease> releases) {
    this.problem = problem;
    this.evaluation = evaluation;
    this.index = index;
    this.releases = releases;
    product = problem.product(index);
    stock = evaluation.stock().get(index);
  }

  List<Shortage> explain() {
    return IntStream.range(0, stock.size())
        .filter(week -> stock.get(week).lost() > 0)
        .mapToObj(this::explain)
        .toList();
  }

  /** Of the options that {@link #explain()} has weighed, those that one more shift would open. */
  List<Option> lackingShifts() {
    return lackingShifts;
  }

  private Shortage explain(int week) {
    double units = stock.get(week).lost();
    List<Integer> sites =
        IntStream.range(0, problem.sites().size()).filter(product::mayUse).boxed().toList();
    if (sites.isEmpty()) {
      return new Shortage(index, week, units, Cause.NO_SITE, Product.NO_SITE, 0);
    }
    List<Option> options = new ArrayList<>();
    for (int site : sites) {
      for (int release = week - problem.site(site).leadTime(); release >= 0; release--) {
        options.add(option(site, release, week));
      }
    }
    options.stream()
        .filter(o -> o.margin > 0 && (o.cause == Cause.CEILING || o.cause == Cause.RAMP))
        .forEach(lackingShifts::add);
    if (options.isEmpty()) {
      int fastest =
          Collections.min(sites, Comparator.comparingInt(site -> problem.site(site).leadTime()));
      return new Shortage(
          index,
          week,
          units,
          Cause.INSIDE_LEAD_TIME,
          fastest,
          week - problem.site(fastest).leadTime());
    }
    Comparator<Option> bySaving = Comparator.comparingDouble(Option::saving);
    Optional<Option> blocked =
        options.stream()
            .filter(o -> o.saving > 0 && o.cause != Cause.CHEAPER_TO_LOSE)
            .max(bySaving);
    Option best = blocked.orElseGet(() -> Collections.max(options, bySaving));
    return new Shortage(
        index,
        week,
        units,
        blocked.map(Option::cause).orElse(Cause.CHEAPER_TO_LOSE),
        best.site,
        best.week);
  }

  /** Fixed charges are spread over all shortages that the same release could fill. */
  private Option option(int site, int week, int shortWeek) {
    SiteContract contract = problem.site(site);
    Rate rate = product.rate(site);
    UnitCosts costs = product.product().costs();
    int arrival = week + contract.leadTime();
    int wait = shortWeek - arrival;
    double lost = stock.get(shortWeek).lost();
    double made = Math.ceil(lost);
    double load = evaluation.loads()[site][week];
    double shifts = made / rate.unitsPerShift();
    // Shifts above the ceiling are not priced, since the ceiling is then the cause.
    double loadAfter = Math.max(load, Math.min(contract.band(week).ceiling(), load + shifts));
    double band =
        contract.overMaxCost(week, loadAfter)
            + contract.underMinCost(week, loadAfter)
            - contract.overMaxCost(week, load)
            - contract.underMinCost(week, load);
    double safety =
        product.shortfallCost() * Math.max(0, Math.min(wait, product.product().safetyTime() - 1));
    double allLost =
        stock.subList(arrival, stock.size()).stream().mapToDouble(StockWeek::lost).sum();
    double margin =
        lost * (costs.lostSale() + safety)
            - made * (rate.unitCost() + costs.stock() * wait)
            - fixedCharges(site, week) * lost / allLost;
    return new Option(site, week, shifts, margin, margin - band, bindingLimit(site, week, made));
  }

  private double fixedCharges(int site, int week) {
    int before = product.product().currentSite();
    int after = Product.NO_SITE;
    boolean partShiftPaid = false;
    for (PlannedRelease release : releases) {
      if (release.week() < week) {
        before = release.site();
      } else if (release.week() == week && release.site() == site) {
        partShiftPaid = product.isPartShift(site, release.quantity());
        before = site;
      } else if (after == Product.NO_SITE) {
        after = release.site();
      }
    }
    int moves = moves(before, site) + moves(site, after) - moves(before, after);
    if (moves > 0 && product.picksOneSite()) {
      return Double.POSITIVE_INFINITY;
    }
    return moves * problem.rules().reallocationCost()
        + (partShiftPaid ? 0 : problem.site(site).site().costs().partShift());
  }

  private static int moves(int from, int to) {
    return from != Product.NO_SITE && to != Product.NO_SITE && from != to ? 1 : 0;
  }

  /** The tightest limit that leaves no room for the units; cheaper to lose when all leave room. */
  private Cause bindingLimit(int site, int week, double units) {
    if (!product.isOpen(site, week)) {
      return Cause.FIRM_ROW;
    }
    SiteContract contract = problem.site(site);
    double[] loads = evaluation.loads()[site];
    String technology = product.product().technology();
    double ceiling = contract.band(week).ceiling() - loads[week];
    double ramp = contract.rampHigh(week, loads) - loads[week];
    double line =
        contract.technologyLimit(technology) - evaluation.technologyLoad(site, technology, week);
    // A week has one site, so using this one means bringing along what is made elsewhere.
    double elsewhere =
        releases.stream()
            .filter(r -> r.week() == week && r.site() != site)
            .mapToLong(PlannedRelease::quantity)
            .sum();
    double room = Math.min(ceiling, Math.min(ramp, line)) + WeeklyProblem.SHIFT_TOLERANCE;
    if (room >= (units + elsewhere) / product.rate(site).unitsPerShift()) {
      return Cause.CHEAPER_TO_LOSE;
    }
    if (ceiling <= room) {
      return Cause.CEILING;
    }
    return line <= room ? Cause.TECHNOLOGY : Cause.RAMP;
  }
}
