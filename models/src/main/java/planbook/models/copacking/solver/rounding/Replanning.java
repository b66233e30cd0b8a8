package planbook.models.copacking.solver.rounding;

import java.util.List;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.SiteContract;
import planbook.models.copacking.solver.column.Column;
import planbook.models.copacking.solver.column.Restriction;
import planbook.models.copacking.solver.column.Schedule;
import planbook.models.copacking.solver.column.SharedResources;
import planbook.models.copacking.solver.master.FractionalSchedule;
import planbook.models.copacking.solver.pricing.Pricer;
import planbook.models.copacking.solver.pricing.ProductInLots;
import planbook.models.copacking.solver.simplex.SetProgram;
import planbook.models.copacking.solver.state.SearchState;

/** Plans single products anew, while all others stay as they are. */
public final class Replanning {
  private static final int PASSES = 2;

  private final SearchState search;
  private final CandidatePlan plan;
  private final double[] prices;

  /**
   * Prepares changes to a plan, which may break limits at first.
   *
   * @param prices of the shared resources, which only suggest schedules
   */
  public Replanning(SearchState search, CandidatePlan plan, double[] prices) {
    this.search = search;
    this.plan = plan;
    this.prices = search.resources.withoutMaterials(prices);
  }

  /**
   * Takes a schedule only if the plan is then feasible, and cheaper or feasible for the first time.
   */
  public void improve(int product) {
    ProductInLots lots = new ProductInLots(search.problem, product);
    for (int pass = 0; pass < PASSES; pass++) {
      Column before = plan.column(product);
      if (!tryCheapest(lots, Restriction.none(search.problem.horizon()), prices)) {
        tryCheapest(lots, withinRoom(product), prices);
      }
      tryCheapest(lots, withinRoom(product), contractPrices(product));
      if (plan.isFeasible()) {
        LocalSearch.improve(search, plan, new int[] {product});
      }
      if (plan.schedule(product).sameAs(before.schedule())) {
        return;
      }
    }
  }

  /**
   * True if the cheapest schedule at these prices is the plan's now. Otherwise parts of it may have
   * been taken.
   */
  private boolean tryCheapest(ProductInLots lots, Restriction restriction, double[] at) {
    Schedule found =
        Pricer.withinCaps(
                search,
                lots,
                restriction,
                at,
                plan.capsOf(lots.index),
                plan.isFeasible()
                    ? plan.column(lots.index).pricedCost(at)
                    : Double.POSITIVE_INFINITY)
            .orElse(null);
    if (found == null || take(lots.index, found)) {
      return true;
    }
    // Where both schedules have released the same in all, the weeks before and after can be taken
    // apart.
    Schedule before = plan.schedule(lots.index);
    Schedule part = before;
    long ahead = 0;
    for (int week = 0; week < found.quantity().length; week++) {
      part = part.with(week, found.site()[week], found.quantity()[week]);
      ahead += found.quantity()[week] - before.quantity()[week];
      if ((ahead == 0 || week == found.quantity().length - 1)
          && !part.sameAs(plan.schedule(lots.index))) {
        take(lots.index, part);
        part = plan.schedule(lots.index);
      }
    }
    return false;
  }

  private boolean take(int product, Schedule schedule) {
    Column before = plan.column(product);
    double cost = plan.isFeasible() ? plan.cost() : Double.POSITIVE_INFINITY;
    plan.set(product, schedule);
    boolean better = plan.isFeasible() && plan.cost() < cost - 1e-6;
    if (!better) {
      plan.set(product, before);
    }
    return better;
  }

  /** The product's present sites, with the quantities that their limits leave room for. */
  private Restriction withinRoom(int index) {
    ProductProblem product = search.problem.product(index);
    int[] sites =
        new FractionalSchedule(
                search.problem, index, List.of(new SetProgram.Weighted<>(plan.column(index), 1)))
            .withEveryWeekAssigned(plan.schedule(index).site());
    Restriction room = Restriction.none(sites.length).onlyAt(sites);
    for (int week = 0; week < sites.length; week++) {
      int site = sites[week];
      if (site != Product.NO_SITE && product.isOpen(site, week)) {
        SiteContract contract = search.problem.site(site);
        double[] loads = plan.loads(site);
        double own = product.rate(site).shifts((double) plan.schedule(index).quantity()[week]);
        double spare =
            Math.min(contract.band(week).ceiling(), contract.rampHigh(week, loads)) - loads[week];
        int technology = search.resources.technologyRow(index, site, week);
        room =
            room.between(
                week,
                CandidatePlan.unitsToFill(
                    product.rate(site),
                    own + contract.rampLow(week, loads) - loads[week] - LoadRepair.SLACK),
                product
                    .rate(site)
                    .unitsIn(
                        own
                            + Math.min(
                                spare + LoadRepair.SLACK,
                                technology == SharedResources.NONE
                                    ? spare + 1
                                    : plan.room(technology))));
      }
    }
    return room;
  }

  /**
   * What the contracts charge for a shift, on average over the product's own load or a further
   * shift.
   */
  private double[] contractPrices(int product) {
    double[] charged = new double[prices.length];
    for (int site = 0; site < search.problem.sites().size(); site++) {
      SiteContract contract = search.problem.site(site);
      for (int week = 0; week < contract.weeks(); week++) {
        int row = search.resources.siteRow(site, week);
        double own = plan.column(product).use().at(row);
        double others = plan.used(row) - own;
        charged[row] =
            (contract.loadCost(week, others + Math.max(1, own)) - contract.loadCost(week, others))
                / Math.max(1, own);
      }
    }
    return charged;
  }
}
