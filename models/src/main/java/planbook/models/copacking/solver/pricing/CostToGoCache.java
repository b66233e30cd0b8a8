package planbook.models.copacking.solver.pricing;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import planbook.models.copacking.input.Product;

/** The {@link CostToGo} bounds of one pricing problem, each built when it is first needed. */
public final class CostToGoCache {
  private final PricingProblem pricing;
  private final @Nullable CostToGo[] bounds;
  private final double[] fromStart;

  public CostToGoCache(PricingProblem pricing) {
    this.pricing = pricing;
    bounds = new CostToGo[pricing.sites() + 1];
    fromStart = new double[pricing.sites() + 1];
    Arrays.fill(fromStart, Double.NaN);
  }

  CostToGo of(int site) {
    CostToGo bound = bounds[site + 1];
    if (bound == null) {
      bound = new CostToGo(pricing, site);
      bounds[site + 1] = bound;
    }
    return bound;
  }

  /** No schedule costs less than this. */
  public double least() {
    double anywhere = fromStart(CostToGo.ANY_SITE);
    int home = pricing.product.product().currentSite();
    return home == Product.NO_SITE || pricing.moveCost == 0
        ? anywhere
        : Math.min(fromStart(home), pricing.moveCost + anywhere);
  }

  /** False when no schedule with a paid move can end below the cutoff. */
  boolean mayMove(double cutoff) {
    return pricing.moveCost + fromStart(CostToGo.ANY_SITE) < cutoff;
  }

  private double fromStart(int site) {
    if (Double.isNaN(fromStart[site + 1])) {
      boolean arrivesAtOnce = pricing.supply.length == pricing.problem.horizon();
      Piece start = new Piece(0, 0, new Label(pricing.fixedCost, 0, 0, Label.NO_SLOT, null));
      CostToGo.Window window = new CostToGo.Window();
      of(site)
          .scan(
              0,
              arrivesAtOnce,
              start,
              pricing.product.product().stock() + pricing.supply[0],
              0,
              Double.NEGATIVE_INFINITY,
              window);
      fromStart[site + 1] = window.least;
    }
    return fromStart[site + 1];
  }
}
