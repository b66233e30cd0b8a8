package planbook.models.copacking.result;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.result.ShortageCauses.Option;

/** Turns the solver's dual prices into the reported value of one more shift. */
final class ShiftValues {
  private ShiftValues() {}

  /**
   * A dual price is too low where one product could fill the site, since its subproblem then holds
   * the limit; so it is raised to what a shift would save on shortages. At a closed site it can be
   * arbitrarily high, so it is also capped.
   */
  static double[][] of(WeeklyProblem problem, double[][] prices, List<Option> lackingShifts) {
    Map<List<Integer>, List<Option>> blocked =
        lackingShifts.stream()
            .sorted(Comparator.comparingDouble(option -> -option.margin() / option.shifts()))
            .collect(Collectors.groupingBy(option -> List.of(option.site(), option.week())));
    double[][] values = new double[prices.length][];
    for (int site = 0; site < values.length; site++) {
      double cap = mostAShiftSaves(problem, site);
      values[site] = new double[prices[site].length];
      for (int week = 0; week < values[site].length; week++) {
        double onShortages = oneShiftOf(blocked.getOrDefault(List.of(site, week), List.of()));
        double price = Math.min(cap, prices[site][week]);
        values[site][week] = onShortages > 0 ? Math.max(price, onShortages) : price;
      }
    }
    return values;
  }

  private static double oneShiftOf(List<Option> bestFirst) {
    double left = 1;
    double saving = 0;
    for (Option option : bestFirst) {
      double shifts = Math.min(left, option.shifts());
      saving += option.margin() * shifts / option.shifts();
      left -= shifts;
    }
    return saving;
  }

  private static double mostAShiftSaves(WeeklyProblem problem, int site) {
    double most = problem.site(site).site().costs().overMax();
    for (ProductProblem product : problem.products()) {
      if (product.mayUse(site)) {
        double perUnit =
            product.product().costs().lostSale()
                + product.product().costs().backorder().orElse(0) * problem.lastWeek()
                + product.shortfallCost() * (product.product().safetyTime() - 1);
        most =
            Math.max(
                most,
                product.rate(site).unitsPerShift() * (perUnit - product.rate(site).unitCost()));
      }
    }
    return most;
  }
}
