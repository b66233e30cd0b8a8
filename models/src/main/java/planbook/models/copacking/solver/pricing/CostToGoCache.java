package planbook.models.copacking.solver.pricing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import planbook.models.copacking.input.Product;

/** The {@link CostToGo} bounds of one pricing problem, each built when it is first needed. */
final class CostToGoCache {
  private final PricingProblem pricing;
  private final @Nullable CostToGo[] bounds;
  private final double[] fromStart;

  /**
   * The one site with releases to choose, whose bound then holds for all; or else {@link
   * CostToGo#ANY_SITE}.
   */
  private final int onlySite;

  CostToGoCache(PricingProblem pricing) {
    this.pricing = pricing;
    bounds = new CostToGo[pricing.sites + 1];
    fromStart = new double[pricing.sites + 1];
    Arrays.fill(fromStart, Double.NaN);
    int open = 0;
    int last = CostToGo.ANY_SITE;
    for (int site = 0; site < pricing.sites; site++) {
      for (int week = 0; week < pricing.horizon && last != site; week++) {
        if (pricing.slot(site, week) != null) {
          open++;
          last = site;
        }
      }
    }
    onlySite = open == 1 ? last : CostToGo.ANY_SITE;
  }

  CostToGo of(int site) {
    int own = site == CostToGo.ANY_SITE ? onlySite : site;
    CostToGo bound = bounds[own + 1];
    if (bound == null) {
      bound = new CostToGo(pricing, own);
      bounds[own + 1] = bound;
    }
    return bound;
  }

  /** No schedule costs less than this. */
  double least() {
    double anywhere = fromStart(CostToGo.ANY_SITE);
    int home = pricing.lots.product.product().currentSite();
    if (home == Product.NO_SITE || pricing.moveCost == 0) {
      return anywhere;
    }
    return pricing.mustLeave(home, -1, pricing.openVisits())
        ? pricing.moveCost + anywhere
        : Math.min(fromStart(home), pricing.moveCost + anywhere);
  }

  /** False when no schedule with a paid move can end below the cutoff. */
  boolean mayMove(double cutoff) {
    return pricing.moveCost + fromStart(CostToGo.ANY_SITE) < cutoff;
  }

  private double fromStart(int site) {
    if (Double.isNaN(fromStart[site + 1])) {
      Piece start = new Piece(0, 0, new Label(pricing.firmCost, 0, 0, Label.NO_SLOT, null));
      CostToGo.Window window = new CostToGo.Window();
      of(site)
          .scan(
              0,
              pricing.shortestLeadTime == 0,
              start,
              pricing.lots.stock + pricing.lots.supply[0],
              0,
              Double.NEGATIVE_INFINITY,
              window);
      fromStart[site + 1] = window.least;
    }
    return fromStart[site + 1];
  }
}
