package planbook.models.copacking.solver.pricing;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import planbook.models.copacking.input.LotRule;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.solver.column.Column;
import planbook.models.copacking.solver.column.Restriction;
import planbook.models.copacking.solver.column.Schedule;
import planbook.models.copacking.solver.state.SearchState;

/** Finds a product's cheapest schedule at given prices, and a lower bound on its cost. */
public final class Pricer {
  /**
   * The outcome of pricing one product.
   *
   * @param lowerBound on the priced cost of every schedule; infinite if the restriction allows none
   * @param schedule one that beats the cost to beat, if any does
   */
  public record Result(double lowerBound, @Nullable Schedule schedule) {}

  /** The work of a slot or a label, against an entry of a matrix. */
  private static final int WORK = 100;

  /** After this many passes under a lowered cutoff, the real one is used. */
  private static final int MOST_PASSES = 4;

  private Pricer() {}

  /** A quick bound, without a search. */
  public static double lowerBound(PricingProblem pricing) {
    return new CostToGoCache(pricing).least();
  }

  /** Empty when exact pricing needs too many labels, which never holds in the other modes. */
  public static Optional<Result> cheapest(PricingProblem pricing, double toBeat) {
    double cutoff = Double.isFinite(toBeat) ? toBeat - 1e-9 * (1 + Math.abs(toBeat)) : toBeat;
    pricing.search.addWork((long) WORK * pricing.horizon * (2 + pricing.sites));

    CostToGoCache bounds = new CostToGoCache(pricing);
    double least = bounds.least();
    if (least >= cutoff) {
      return Optional.of(new Result(Math.min(least, toBeat), null));
    }
    // With free moves and mixed lead times, remembering each week's site multiplies the states. So
    // the rule of one site a week is enforced only in the weeks in which a solution breaks it.
    boolean[] oneSiteOnly = new boolean[pricing.horizon];
    Arrays.fill(oneSiteOnly, pricing.moveCost > 0 || pricing.hasOneLeadTime);
    // A low cutoff prunes best, and the optimum is seldom further off than its fixed charges.
    double room =
        fixedCharges(pricing) + 1e-3 * (Double.isFinite(cutoff) ? cutoff - least : Math.abs(least));
    for (int pass = 1; ; ) {
      double limit = pass > MOST_PASSES || cutoff < least + 2 * room ? cutoff : least + room;
      LabelSetting search = new LabelSetting(pricing, bounds, oneSiteOnly, limit);
      pricing.search.addWork(WORK * search.work());

      if (search.exceedsLabelLimit()) {
        return Optional.empty();
      }
      if (search.bestCost() < limit) {
        Schedule schedule = schedule(pricing, search.bestPath(), oneSiteOnly);
        if (schedule != null) {
          return Optional.of(
              new Result(
                  Math.max(least, Math.min(search.bestCost(), search.droppedBound())), schedule));
        }
      } else if (limit == cutoff) {
        return Optional.of(
            new Result(Math.max(least, Math.min(cutoff, search.droppedBound())), null));
      } else {
        room *= 5;
        pass++;
      }
    }
  }

  /** A schedule within the caps that beats the cost to beat, if one is found. */
  public static Optional<Schedule> withinCaps(
      SearchState search,
      ProductInLots product,
      Restriction restriction,
      double[] prices,
      long[] caps,
      double toBeat) {
    return cheapest(
            new PricingProblem(
                search,
                product,
                restriction,
                prices,
                new Caps(caps),
                PricingProblem.Mode.WITHIN_CAPS),
            toBeat)
        .map(Result::schedule);
  }

  private static double fixedCharges(PricingProblem pricing) {
    double charge = 0;
    for (Rate rate : pricing.lots.product.product().rates()) {
      charge =
          Math.max(
              charge,
              rate.lots().setupCost()
                  + pricing.search.problem.site(rate.site()).site().costs().partShift());
    }
    int releases = 1;
    for (double demand : pricing.lots.demand) {
      releases += demand > 0 ? 1 : 0;
    }
    return (charge + pricing.lots.product.lastLines().highestChangeCost()) * releases;
  }

  /** Null when a week has two sites; that week is then marked for the next pass. */
  private static @Nullable Schedule schedule(
      PricingProblem pricing, Label.@Nullable Path path, boolean[] oneSiteOnly) {
    int[] sites = pricing.lots.firm.site().clone();
    long[] quantities = pricing.lots.firm.quantity().clone();
    boolean valid = true;
    for (Label.Path release = path; release != null; release = release.rest()) {
      int site = release.slot() / sites.length;
      int week = release.slot() % sites.length;
      if (quantities[week] > 0 && sites[week] != site) {
        oneSiteOnly[week] = true;
        valid = false;
      }
      sites[week] = site;
      quantities[week] += release.quantity() * pricing.lots.unit;
    }
    // Relaxed pricing may have passed over a site's multiple. Rounding the running total keeps
    // demand covered.
    long behind = 0;
    for (int week = 0; week < sites.length && valid; week++) {
      if (sites[week] != Product.NO_SITE && pricing.slot(sites[week], week) != null) {
        LotRule lots = pricing.lots.product.lots(sites[week]);
        long rounded =
            lots.allows(quantities[week])
                ? quantities[week]
                : Math.max(
                    lots.smallest(),
                    Math.min(
                        lots.atLeast(quantities[week] + behind),
                        lots.atMost(
                            Math.min(
                                pricing.caps.units()[week],
                                pricing.search.mostUnits(pricing.lots.index, sites[week], week)))));
        behind += quantities[week] - rounded;
        quantities[week] = rounded;
      }
    }
    return valid ? withinCap(pricing, new Schedule(sites, quantities)) : null;
  }

  /**
   * Gives up the units that pricing has paid to give up, from the release that misses them least.
   */
  private static Schedule withinCap(PricingProblem pricing, Schedule schedule) {
    long excess = pricing.caps.excess(pricing.lots.product, schedule);
    Schedule best = schedule;
    double least = Double.POSITIVE_INFINITY;
    for (int week = 0; week <= pricing.caps.exactWeek() && excess > 0; week++) {
      int site = schedule.site()[week];
      if (site != Product.NO_SITE
          && pricing.slot(site, week) != null
          && schedule.quantity()[week] >= excess) {
        Column cut =
            pricing.search.column(
                pricing.lots.index,
                schedule.with(
                    week,
                    site,
                    pricing.lots.product.lots(site).atMost(schedule.quantity()[week] - excess)));
        double cost =
            pricing.restriction.costOf(pricing.search.problem, pricing.lots.product, cut)
                + cut.use().dot(pricing.prices);
        if (cost < least) {
          least = cost;
          best = cut.schedule();
        }
      }
    }
    return best;
  }
}
