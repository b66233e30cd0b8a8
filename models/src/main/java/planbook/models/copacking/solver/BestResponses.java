package planbook.models.copacking.solver;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.column.Restriction;
import planbook.models.copacking.solver.column.Schedule;
import planbook.models.copacking.solver.pricing.Pricer;
import planbook.models.copacking.solver.pricing.ProductInLots;
import planbook.models.copacking.solver.state.SearchState;

/**
 * What single products would do with other amounts of material, if they paid a solution's prices
 * for their shifts.
 */
public final class BestResponses {
  /**
   * A product's schedule.
   *
   * @param released the units up to each week, without the firm rows
   * @param cost with its shifts at those prices
   */
  public record Response(long[] released, double cost) {}

  private final SearchState search;
  private final double[] prices;
  private final List<Schedule> planned;

  public BestResponses(WeeklyProblem problem, Solution solution) {
    search = new SearchState(problem, new SolveLimits(0, Duration.ZERO, 0), SolveMonitor.NONE);
    prices = search.resources.withoutMaterials(solution.resourcePrices());
    planned = Schedule.allOf(problem, solution.releases());
  }

  public Response planned(int product) {
    return response(product, planned.get(product));
  }

  /** The cheapest schedule found that releases no more than these units up to each week. */
  public Response within(int product, long[] caps) {
    Response known = planned(product);
    Schedule start =
        IntStream.range(0, caps.length).allMatch(week -> known.released[week] <= caps[week])
            ? planned.get(product)
            : Schedule.firmOnly(search.problem.product(product), caps.length);
    return response(
        product,
        Pricer.withinCaps(
                search,
                new ProductInLots(search.problem, product),
                Restriction.none(caps.length),
                prices,
                caps,
                response(product, start).cost)
            .orElse(start));
  }

  private Response response(int product, Schedule schedule) {
    return new Response(
        schedule.releasedUpTo(search.problem.product(product)),
        search.column(product, schedule).pricedCost(prices));
  }
}
