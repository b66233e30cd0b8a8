package planbook.models.copacking.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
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
  record Option(
      int site,
      int week,
      double shifts,
      double margin,
      double saving,
      Cause cause,
      List<Integer> materials) {}

  private final WeeklyProblem problem;
  private final Evaluation evaluation;
  private final int index;
  private final ProductProblem product;
  private final List<PlannedRelease> releases;
  private final List<StockWeek> stock;
  private final List<Option> lackingShifts = new ArrayList<>();
  private final List<Ingredient> bill;
  private final double[][] shiftPrices;

  /**
   * @param releases the product's own, by week
   */
  ShortageCauses(
      WeeklyProblem problem,
      Evaluation evaluation,
      int index,
      List<PlannedRelease> releases,
      List<Ingredient> bill,
      double[][] shiftPrices) {
    this.shiftPrices = shiftPrices;
    this.problem = problem;
    this.bill = bill;
    this.evaluation = evaluation;
    this.index = index;
    this.releases = releases;
    product = problem.product(index);
    stock = evaluation.stock().get(index);
  }

  List<Shortage> explain() {
    List<Shortage> shortages = new ArrayList<>();
    for (int week = 0; week < stock.size(); week++) {
      Shortage.Missed missed = Shortage.Missed.of(product.product(), stock, week);
      if (missed.units() > 0) {
        shortages.add(explain(week, missed));
      }
    }
    return shortages;
  }

  /** Of the options that {@link #explain()} has weighed, those that one more shift would open. */
  List<Option> lackingShifts() {
    return lackingShifts;
  }

  private Shortage explain(int week, Shortage.Missed missed) {
    List<Integer> sites = sitesOwnFirst(week);
    if (sites.isEmpty()) {
      return new Shortage(index, week, missed, Cause.NO_SITE, Product.NO_SITE, 0, List.of());
    }
    List<Option> options = new ArrayList<>();
    // Demand that waits is lost only if no week serves it.
    int lastArrival =
        missed.lost() > 0 && product.product().takesBackorders() ? stock.size() - 1 : week;
    for (int site : sites) {
      for (int release = lastArrival - problem.site(site).leadTime(); release >= 0; release--) {
        options.add(option(site, release, week, missed));
      }
    }
    options.stream()
        .filter(o -> o.margin > 0 && (o.cause == Cause.CEILING || o.cause == Cause.RAMP))
        .forEach(lackingShifts::add);
    if (options.isEmpty()) {
      int own = sites.get(0);
      return new Shortage(
          index,
          week,
          missed,
          Cause.INSIDE_LEAD_TIME,
          own,
          week - problem.site(own).leadTime(),
          List.of());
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
        missed,
        blocked.map(Option::cause).orElse(Cause.CHEAPER_TO_LOSE),
        best.site,
        best.week,
        blocked.map(Option::materials).orElse(List.of()));
  }

  /**
   * The sites that may make the product. First comes the one that makes it by that week, or else
   * next, or else most cheaply; it wins ties.
   */
  private List<Integer> sitesOwnFirst(int week) {
    int own = product.product().currentSite();
    for (PlannedRelease release : releases) {
      own =
          release.week() + problem.site(release.site()).leadTime() <= week || own == Product.NO_SITE
              ? release.site()
              : own;
    }
    int first = own;
    return IntStream.range(0, problem.sites().size())
        .filter(product::mayUse)
        .boxed()
        .sorted(
            Comparator.<Integer, Boolean>comparing(site -> site != first)
                .thenComparingDouble(site -> product.rate(site).unitCost()))
        .toList();
  }

  /**
   * Fixed charges are spread over all shortages that the same release could fill. The saving leaves
   * out the lot rule, which is one of the causes.
   */
  private Option option(int site, int week, int shortWeek, Shortage.Missed missed) {
    SiteContract contract = problem.site(site);
    Rate rate = product.rate(site);
    UnitCosts costs = product.product().costs();
    int arrival = week + contract.leadTime();
    int wait = Math.max(0, shortWeek - arrival);
    double made = Math.ceil(missed.units());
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
    double allMissed =
        Math.max(
            missed.units(),
            stock.subList(arrival, stock.size()).stream().mapToDouble(StockWeek::missed).sum());
    double stillWaiting =
        Math.max(0, arrival - shortWeek) * missed.units() * costs.backorder().orElse(0);
    // Late units are made anyway.
    double margin =
        missed.cost()
            - Math.min(missed.backorderCost(), stillWaiting)
            + missed.units() * safety
            - Math.ceil(missed.lost()) * rate.unitCost()
            - made * costs.stock() * wait
            - fixedCharges(site, week) * missed.units() / allMissed;
    long present = quantity(release -> release.week() == week && release.site() == site);
    long extra = rate.lots().atLeast(present + (long) made) - present;
    List<Integer> lacking = lackingMaterials(week, extra);
    Cause cause = bindingLimit(site, week, present, extra);
    // A full site is no obstacle if other products would give way for much less than the shortage
    // costs.
    boolean shiftsCanBeHad =
        cause == Cause.CHEAPER_TO_LOSE
            || (shiftPrices[site][week] * shifts < margin / 2
                && rate.shifts((double) (present + extra)) <= contract.band(week).ceiling());
    if (!lacking.isEmpty()
        && shiftsCanBeHad
        && cause != Cause.FIRM_ROW
        && cause != Cause.LOT_SIZE) {
      cause = Cause.MATERIAL;
    }
    if (cause == Cause.CHEAPER_TO_LOSE
        && (extra > made
            || (present == 0 && rate.lots().setupCost() + rate.lots().setupShifts() > 0))) {
      cause = Cause.LOT_SIZE;
    }
    return new Option(
        site,
        week,
        shifts,
        margin,
        margin - band,
        cause,
        cause == Cause.MATERIAL ? lacking : List.of());
  }

  private long quantity(Predicate<PlannedRelease> counts) {
    return releases.stream().filter(counts).mapToLong(PlannedRelease::quantity).sum();
  }

  private List<Integer> lackingMaterials(int week, long units) {
    return bill.stream()
        .filter(ingredient -> ingredient.spareUnits(week) < (double) units)
        .sorted(Comparator.comparingDouble(ingredient -> ingredient.spareUnits(week)))
        .map(ingredient -> ingredient.plan().index())
        .toList();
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
  private Cause bindingLimit(int site, int week, long present, long units) {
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
    long elsewhere = quantity(release -> release.week() == week && release.site() != site);
    Rate rate = product.rate(site);
    double room = Math.min(ceiling, Math.min(ramp, line)) + WeeklyProblem.SHIFT_TOLERANCE;
    if (room
        >= rate.shifts((double) (present + units + elsewhere)) - rate.shifts((double) present)) {
      return Cause.CHEAPER_TO_LOSE;
    }
    double most = Math.min(contract.band(week).ceiling(), contract.technologyLimit(technology));
    if (most > 0
        && rate.lots().smallest() > 1
        && rate.shifts((double) rate.lots().smallest()) > most + WeeklyProblem.SHIFT_TOLERANCE) {
      return Cause.LOT_SIZE;
    }
    if (ceiling <= room) {
      return Cause.CEILING;
    }
    return line <= room ? Cause.TECHNOLOGY : Cause.RAMP;
  }
}
