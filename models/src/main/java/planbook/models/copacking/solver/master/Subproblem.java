package planbook.models.copacking.solver.master;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.column.Column;
import planbook.models.copacking.solver.column.Restriction;
import planbook.models.copacking.solver.column.Schedule;
import planbook.models.copacking.solver.pricing.Caps;
import planbook.models.copacking.solver.pricing.Pricer;
import planbook.models.copacking.solver.pricing.PricingProblem;
import planbook.models.copacking.solver.pricing.PricingProblem.Mode;
import planbook.models.copacking.solver.pricing.ProductInLots;
import planbook.models.copacking.solver.simplex.SetProgram;
import planbook.models.copacking.solver.state.SearchState;

/**
 * What the master allows of one product, and how it is priced.
 *
 * @param relaxed whether exact pricing has needed too many labels
 * @param capsTried whether pricing has been asked to keep a cap exactly, which is tried once
 */
record Subproblem(
    ProductInLots lots, Restriction restriction, Caps caps, boolean relaxed, boolean capsTried) {
  /**
   * @param next the subproblem from now on
   * @param column one that beats the cost to beat by {@code saving}, if any does
   */
  record Priced(Subproblem next, double lowerBound, @Nullable Column column, double saving) {}

  static Subproblem of(SearchState search, int product) {
    return new Subproblem(
        new ProductInLots(search.problem, product),
        Restriction.none(search.problem.horizon()),
        new Caps(search.resources.caps().of(product)),
        false,
        false);
  }

  Subproblem with(Restriction other) {
    return new Subproblem(lots, other, caps, relaxed, capsTried);
  }

  Subproblem withExactCap(int week, double worth) {
    return new Subproblem(lots, restriction, new Caps(caps.units(), week, worth), relaxed, true);
  }

  /** With the caps left to the master's rows. */
  Subproblem withoutExactCap() {
    return new Subproblem(lots, restriction, new Caps(caps.units()), relaxed, capsTried);
  }

  Subproblem withRelaxed(boolean isRelaxed) {
    return isRelaxed == relaxed
        ? this
        : new Subproblem(lots, restriction, caps, isRelaxed, capsTried);
  }

  /** Infinite for a column that is not allowed. */
  double costOf(WeeklyProblem problem, Column column) {
    return caps.excess(lots.product, column.schedule()) > 0
        ? Double.POSITIVE_INFINITY
        : restriction.costOf(problem, lots.product, column);
  }

  /**
   * @param quick asks for relaxed pricing this once
   */
  Priced price(SearchState search, double[] prices, double toBeat, boolean quick) {
    if (Double.isFinite(toBeat) && restriction.isFixed()) {
      return new Priced(this, toBeat, null, 0);
    }
    PricingProblem pricing =
        new PricingProblem(
            search, lots, restriction, prices, caps, quick || relaxed ? Mode.RELAXED : Mode.EXACT);
    if (search.isInterrupted()) {
      return new Priced(this, Pricer.lowerBound(pricing), null, 0);
    }
    Pricer.Result result = Pricer.cheapest(pricing, toBeat).orElse(null);
    if (result == null) {
      return (caps.exactWeek() == Caps.NO_WEEK ? withRelaxed(true) : withoutExactCap())
          .price(search, prices, toBeat, quick);
    }
    Priced best =
        better(
            new Priced(this, result.lowerBound(), null, 0),
            result.schedule(),
            search,
            prices,
            toBeat);
    for (Rate rate : relaxed && !quick ? lots.product.product().rates() : List.<Rate>of()) {
      if (rate.lots().multiple() > lots.product.lotUnit() && lots.product.mayUse(rate.site())) {
        best =
            better(
                best,
                cheapestAt(rate, search, prices, toBeat - best.saving),
                search,
                prices,
                toBeat);
      }
    }
    return best;
  }

  private Priced better(
      Priced known,
      @Nullable Schedule schedule,
      SearchState search,
      double[] prices,
      double toBeat) {
    Column column = schedule == null ? null : search.column(lots.index, schedule);
    double cost =
        column == null
            ? Double.POSITIVE_INFINITY
            : costOf(search.problem, column) + column.use().dot(prices);
    return cost < toBeat - 1e-7 && toBeat - cost > known.saving
        ? new Priced(this, known.lowerBound, column, toBeat - cost)
        : known;
  }

  /**
   * At one site, stock can count in that site's multiple, which relaxed pricing may only have
   * rounded to.
   */
  private @Nullable Schedule cheapestAt(
      Rate rate, SearchState search, double[] prices, double toBeat) {
    int[] sites = new int[search.problem.horizon()];
    Arrays.fill(sites, rate.site());
    PricingProblem pricing =
        new PricingProblem(
            search,
            new ProductInLots(search.problem, lots.index, rate.lots().multiple()),
            restriction.onlyAt(sites),
            prices,
            new Caps(caps.units()),
            Mode.EXACT);
    return Double.isFinite(toBeat)
        ? Pricer.cheapest(pricing, toBeat).map(Pricer.Result::schedule).orElse(null)
        : null;
  }

  /**
   * The week whose cap the mix passes most, if pricing could be asked to keep one; or else {@link
   * Caps#NO_WEEK}.
   */
  int passedCap(List<SetProgram.Weighted<Column>> mix) {
    int week = Caps.NO_WEEK;
    double most = 0;
    for (int i = 0;
        i < mix.size() && !capsTried && !relaxed && !lots.product.product().takesBackorders();
        i++) {
      long[] released = mix.get(i).item().schedule().releasedUpTo(lots.product);
      for (int at = 0; at < released.length; at++) {
        double passed = mix.get(i).weight() * (double) (released[at] - caps.units()[at]);
        if (passed > 0 && passed >= most) {
          most = passed;
          week = at;
        }
      }
    }
    return week;
  }
}
