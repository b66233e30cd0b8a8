package planbook.models.copacking.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import planbook.models.copacking.input.LotRule;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.problem.FixedLines;
import planbook.models.copacking.problem.PlannedRelease;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.StockWeek;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.result.ExplainedRelease.Reason;

/** Says why each of a product's releases is in the plan. */
final class ReleaseReasons {
  private final WeeklyProblem problem;
  private final ProductProblem product;
  private final Set<Integer> overruledWeeks;
  private final List<PlannedRelease> releases;
  private final List<StockWeek> stock;
  private final List<List<CapacityWeek>> capacity;

  /**
   * @param releases the product's own, by week
   */
  ReleaseReasons(
      WeeklyProblem problem,
      int product,
      List<PlannedRelease> releases,
      List<StockWeek> stock,
      List<List<CapacityWeek>> capacity) {
    this.problem = problem;
    this.product = problem.product(product);
    this.releases = releases;
    overruledWeeks =
        problem.lastPlan().overrules().stream()
            .filter(overrule -> overrule.product() == product)
            .map(overrule -> overrule.week().since(problem.currentWeek()))
            .collect(Collectors.toSet());
    this.stock = stock;
    this.capacity = capacity;
  }

  List<ExplainedRelease> explain() {
    List<ExplainedRelease> explained = new ArrayList<>();
    int last = product.product().currentSite();
    for (PlannedRelease release : releases) {
      explained.add(explain(release, last == release.site() ? Product.NO_SITE : last));
      last = release.site();
    }
    return explained;
  }

  private ExplainedRelease explain(PlannedRelease release, int movedFrom) {
    int arrives = arrival(release);
    double queue = Math.max(0, stock.get(arrives).opening()) + product.inTransit(arrives);
    for (PlannedRelease other : releases) {
      queue +=
          arrival(other) == arrives && other.week() < release.week()
              ? (double) other.quantity()
              : 0;
    }
    int next =
        releases.stream()
            .mapToInt(this::arrival)
            .filter(week -> week > arrives)
            .min()
            .orElse(stock.size());
    int bufferWeek = arrives;
    for (int week = arrives; week < next; week++) {
      bufferWeek = product.buffer(week) > product.buffer(bufferWeek) ? week : bufferWeek;
    }
    // The buffer is set aside, from the stock at hand as far as that goes, and the rest serves
    // demand.
    double held =
        Math.floor(1e-9 + Math.min(stock.get(next - 1).closing(), product.buffer(bufferWeek)));
    double buffer =
        Math.floor(1e-9 + Math.min((double) release.quantity(), Math.max(0, held - queue)));
    queue = Math.max(0, queue - held);
    double left = (double) release.quantity() - buffer;
    double early = 0;
    int first = -1;
    int lastServed = -1;
    for (int week = arrives; week < stock.size(); week++) {
      double sold =
          stock.get(week).demand()
              + Math.max(0, -stock.get(week).opening())
              - stock.get(week).lost()
              - stock.get(week).backlog();
      double own = Math.min(left, Math.max(0, sold - queue));
      queue = Math.max(0, queue - sold);
      left -= own;
      if (own > 1e-9) {
        first = first < 0 ? week : first;
        lastServed = week;
        early += week - arrives >= Math.max(1, product.product().safetyTime()) ? own : 0;
      }
    }
    double shifts = product.rate(release.site()).shifts((double) release.quantity());

    return new ExplainedRelease(
        release,
        shifts,
        arrives,
        reason(release, movedFrom, buffer, early + left),
        movedFrom,
        first,
        lastServed,
        buffer,
        held,
        bufferWeek,
        early,
        left);
  }

  private Reason reason(PlannedRelease release, int movedFrom, double buffer, double notYetNeeded) {
    if (overruledWeeks.contains(release.week())) {
      return Reason.OVERRULED;
    }
    if (product.firmQuantity(release.week()) > 0) {
      return product.fixedLines().origins().get(release.week()) == FixedLines.Origin.FROZEN
          ? Reason.FROZEN
          : Reason.FIRM;
    }
    if (movedFrom != Product.NO_SITE) {
      return Reason.MOVED;
    }
    if (2 * buffer >= (double) release.quantity()) {
      return Reason.BUFFER;
    }
    // Less than a unit is what rounding up a fractional demand leaves.
    if (notYetNeeded < 1 - 1e-9 || 2 * notYetNeeded < (double) release.quantity()) {
      return Reason.ON_TIME;
    }
    LotRule lots = product.lots(release.site());
    if (lots.smallest() > 1
        && lots.atLeast(
                Math.max(1, (long) Math.ceil((double) release.quantity() - notYetNeeded - 1e-9)))
            == release.quantity()) {
      return Reason.LOT_SIZE;
    }
    return capacity.get(release.site()).get(release.week()).needsLoad()
        ? Reason.FILLING_A_MINIMUM
        : Reason.BUILT_AHEAD;
  }

  private int arrival(PlannedRelease release) {
    return release.week() + problem.site(release.site()).leadTime();
  }
}
