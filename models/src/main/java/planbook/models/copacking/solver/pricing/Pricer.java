package planbook.models.copacking.solver.pricing;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import planbook.models.copacking.solver.column.Schedule;

/** Finds a product's cheapest schedule at given capacity prices, and a lower bound on its cost. */
public final class Pricer {
  /**
   * The outcome of pricing one product.
   *
   * @param lowerBound on the priced cost of every schedule
   * @param schedule one that beats the cost to beat, if any does
   */
  public record Result(double lowerBound, @Nullable Schedule schedule) {}

  private Pricer() {}

  /** Empty when exact pricing needs too many labels, which never holds for a relaxed problem. */
  public static Optional<Result> cheapest(PricingProblem pricing, double toBeat) {
    double cutoff = toBeat - 1e-9 * (1 + Math.abs(toBeat));
    CostToGoCache bounds = new CostToGoCache(pricing);
    double least = bounds.least();
    if (least >= cutoff) {
      return Optional.of(new Result(Math.min(least, toBeat), null));
    }
    // With free moves and mixed lead times, remembering each week's site multiplies the states. So
    // the rule of one site a week is enforced only in the weeks in which a solution breaks it.
    boolean[] oneSiteOnly = new boolean[pricing.problem.horizon()];
    Arrays.fill(
        oneSiteOnly,
        pricing.problem.sites().stream().allMatch(site -> site.weeks() == oneSiteOnly.length));
    // A low cutoff prunes best, and the optimum is seldom further off than its fixed charges.
    double room = fixedCharges(pricing) + 1e-3 * (cutoff - least);
    while (true) {
      double limit = Math.min(cutoff, least + room);
      LabelSetting search = new LabelSetting(pricing, bounds, oneSiteOnly, limit);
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
        room *= 4;
      }
    }
  }

  private static double fixedCharges(PricingProblem pricing) {
    double charge = 0;
    for (int site = 0; site < pricing.sites(); site++) {
      charge = Math.max(charge, pricing.partShiftCost(site));
    }
    int releases = 1;
    for (int week = 0; week < pricing.supply.length; week++) {
      releases += pricing.product.demand(week) > 0 ? 1 : 0;
    }
    return charge * releases;
  }

  /** Null when a week has two sites; that week is then marked for the next pass. */
  private static @Nullable Schedule schedule(
      PricingProblem pricing, Label.@Nullable Path path, boolean[] oneSiteOnly) {
    int[] sites = pricing.fixed.site().clone();
    long[] quantities = pricing.fixed.quantity().clone();
    boolean valid = true;
    for (Label.Path release = path; release != null; release = release.rest()) {
      int site = release.slot() / sites.length;
      int week = release.slot() % sites.length;
      if (quantities[week] > 0 && sites[week] != site) {
        oneSiteOnly[week] = true;
        valid = false;
      }
      sites[week] = site;
      quantities[week] += release.quantity();
    }
    return valid ? new Schedule(sites, quantities) : null;
  }
}
