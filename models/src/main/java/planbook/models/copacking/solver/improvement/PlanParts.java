package planbook.models.copacking.solver.improvement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import planbook.models.copacking.input.Material;
import planbook.models.copacking.problem.MaterialSupply;
import planbook.models.copacking.problem.SiteContract;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.rounding.CandidatePlan;
import planbook.models.copacking.solver.state.SearchState;

/**
 * Cuts the problems of a few products out of a plan. They pay the given prices for their shifts,
 * and have the materials that the other products leave.
 */
final class PlanParts {
  private final SearchState search;
  private final List<SiteContract> sites;
  private final List<List<Integer>> materialsOf = new ArrayList<>();

  PlanParts(SearchState search, double[] prices) {
    this.search = search;
    WeeklyProblem problem = search.problem;
    sites =
        IntStream.range(0, problem.sites().size())
            .mapToObj(
                site -> {
                  int first = search.resources.siteRow(site, 0);
                  int weeks = problem.site(site).weeks();
                  return problem
                      .site(site)
                      .atPrices(
                          Arrays.copyOfRange(prices, first, first + weeks),
                          IntStream.range(0, weeks)
                              .mapToDouble(week -> search.mostShifts(site, week))
                              .toArray());
                })
            .toList();
    problem.products().forEach(product -> materialsOf.add(new ArrayList<>()));
    for (int material = 0; material < problem.materials().size(); material++) {
      for (Material.Use use : problem.materials().get(material).material().uses()) {
        materialsOf.get(use.product()).add(material);
      }
    }
  }

  WeeklyProblem of(List<Integer> products, CandidatePlan plan) {
    return search.problem.part(
        products,
        sites,
        products.stream()
            .flatMap(product -> materialsOf.get(product).stream())
            .distinct()
            .map(material -> leftFor(products, search.problem.materials().get(material), plan))
            .toList());
  }

  private MaterialSupply leftFor(
      List<Integer> products, MaterialSupply supply, CandidatePlan plan) {
    List<Material.Use> uses = new ArrayList<>();
    double[] taken = new double[search.problem.horizon()];
    for (Material.Use use : supply.material().uses()) {
      if (products.contains(use.product())) {
        uses.add(new Material.Use(products.indexOf(use.product()), use.perUnit()));
      } else {
        long[] released =
            plan.column(use.product())
                .schedule()
                .releasedUpTo(search.problem.product(use.product()));
        Arrays.setAll(taken, week -> taken[week] + use.perUnit() * (double) released[week]);
      }
    }
    return supply.leftFor(uses, taken);
  }
}
