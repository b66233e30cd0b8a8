package planbook.models.copacking.study.tender;

import static java.util.Objects.requireNonNull;

import java.util.List;
import planbook.models.Week;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.input.Release;

/**
 * What an offer's sites made in the weeks that count, and what they could have made.
 *
 * @param units by product, over all those weeks
 * @param ceilings by the offer's site, in shifts of an average week
 * @param fullWeeks by the offer's site, the weeks that it worked at or just below its ceiling
 */
public record Workload(int weeks, double[] units, double[] ceilings, int[] fullWeeks) {
  /** Whole shifts and lots keep a full site a little below its ceiling. */
  private static final double FULL = 0.95;

  /** The releases must all lie in the weeks from the first. */
  static Workload of(Offer offer, int products, List<Release> releases, Week first, int weeks) {
    int sites = offer.sites().size();
    double[] units = new double[products];
    double[][] loads = new double[sites][weeks];
    for (Release release : releases) {
      Offer.Quote quote =
          requireNonNull(offer.sites().get(release.site()).quotes().get(release.product()));
      units[release.product()] += release.quantity();
      loads[release.site()][release.week().since(first)] +=
          new Rate(release.site(), quote.unitCost(), quote.unitsPerShift(), quote.lots())
              .shifts(release.quantity());
    }
    double[] ceilings = new double[sites];
    int[] fullWeeks = new int[sites];
    for (int site = 0; site < sites; site++) {
      for (int week = 0; week < weeks; week++) {
        double ceiling = offer.sites().get(site).terms().bandIn(first.plus(week)).ceiling();
        ceilings[site] += ceiling / weeks;
        fullWeeks[site] += ceiling > 0 && loads[site][week] >= FULL * ceiling ? 1 : 0;
      }
    }
    return new Workload(weeks, units, ceilings, fullWeeks);
  }
}
