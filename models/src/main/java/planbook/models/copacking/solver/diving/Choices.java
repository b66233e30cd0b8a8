package planbook.models.copacking.solver.diving;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.models.copacking.input.LotRule;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.solver.column.Column;
import planbook.models.copacking.solver.column.Restriction;
import planbook.models.copacking.solver.column.Schedule;
import planbook.models.copacking.solver.master.ColumnGeneration;
import planbook.models.copacking.solver.master.FractionalSchedule;
import planbook.models.copacking.solver.simplex.SetProgram.Weighted;
import planbook.models.copacking.solver.simplex.SparseVector;
import planbook.models.copacking.solver.state.SearchState;

/**
 * The restrictions among which a dive chooses for one fractional product, the most promising first.
 */
final class Choices {
  /** A restriction, and a schedule near the mix that it may allow. */
  record Choice(Restriction restriction, Schedule start) {}

  private final SearchState search;
  private final ColumnGeneration relaxation;
  private final FractionalSchedule fractional;
  private final ProductProblem product;
  private final Restriction now;
  private final int[] sites;

  Choices(SearchState search, ColumnGeneration relaxation, FractionalSchedule fractional) {
    this.search = search;
    this.relaxation = relaxation;
    this.fractional = fractional;
    product = search.problem.product(fractional.product());
    now = relaxation.restriction(fractional.product());
    sites = fractional.busiestSites();
  }

  /** The sites of each column in use, by weight. */
  List<Choice> ofSites(DoubleSupplier noise) {
    Map<List<Integer>, Double> weights = new LinkedHashMap<>();
    for (Weighted<Column> part : fractional.mix()) {
      weights.merge(
          Arrays.stream(fractional.withEveryWeekAssigned(part.item().schedule().site()))
              .boxed()
              .toList(),
          part.weight() * noise.getAsDouble(),
          Double::sum);
    }
    return weights.entrySet().stream()
        .sorted(Map.Entry.<List<Integer>, Double>comparingByValue().reversed())
        .map(entry -> atSites(entry.getKey().stream().mapToInt(Integer::intValue).toArray()))
        .toList();
  }

  /** For a product that does not mix sites: the ones it has. */
  Choice ofPresentSites() {
    return atSites(fractional.withEveryWeekAssigned(sites));
  }

  private Choice atSites(int[] byWeek) {
    return new Choice(
        now.toSites(byWeek, product.product().currentSite()), fractional.rounded(byWeek));
  }

  /**
   * Whether the mix has more setups, part shifts and changes than the LP pays for, or may fall
   * below a minimum.
   */
  boolean mixesReleases() {
    return IntStream.range(0, sites.length).anyMatch(this::mixesRelease);
  }

  private boolean mixesRelease(int week) {
    int site = sites[week];
    if (site == Product.NO_SITE || product.firmQuantity(week) > 0) {
      return false;
    }
    LotRule lots = product.lots(site);
    boolean charged =
        search.problem.site(site).site().costs().partShift() > 0
            && product.wholeShiftUnits(site) != 1
            && now.shifts(week) != Restriction.Shifts.PART_PAID;
    boolean differs =
        fractional.share(
                schedule -> schedule.quantity()[week] != fractional.heaviest().quantity()[week])
            > 0;
    if (differs
        && !now.paysChange(week)
        && fractional.share(schedule -> schedule.keepsLastLine(product, week)) > 0) {
      return true;
    }
    return (charged
            && differs
            && fractional.share(schedule -> !product.isPartShift(site, schedule.quantity()[week]))
                > 0)
        || ((lots.setupCost() > 0
                || lots.setupShifts() > 0
                || lots.smallest() > 1
                || product.changeCost(week) > 0)
            && fractional.share(schedule -> schedule.site()[week] != site) > 0);
  }

  /**
   * The releases of the rounded mix and those of each column.
   *
   * @param allWeeks false leaves the weeks free in which the columns agree
   */
  List<Choice> ofReleases(boolean allWeeks, DoubleSupplier noise) {
    record Ranked(Schedule schedule, double cost) {}
    return Stream.concat(
            Stream.of(search.column(fractional.product(), fractional.rounded())),
            fractional.mix().stream().map(Weighted::item))
        .map(
            column ->
                new Ranked(
                    column.schedule(),
                    relaxation.costOf(fractional.product(), column)
                        + column.use().dot(relaxation.prices())
                        + displacement(column) * noise.getAsDouble()))
        .filter(ranked -> Double.isFinite(ranked.cost))
        .sorted(Comparator.comparingDouble(Ranked::cost))
        .map(
            ranked ->
                new Choice(
                    now.toReleasesOf(
                        search.problem,
                        product,
                        ranked.schedule,
                        week -> allWeeks || mixesRelease(week)),
                    ranked.schedule))
        .toList();
  }

  /**
   * A guess at what it costs the other products if this one takes the column in place of its mix: a
   * share of the price of all that they must shift, which grows with the share of a site that it
   * is.
   */
  private double displacement(Column column) {
    Map<Integer, Double> difference = new TreeMap<>();
    fractional.mix().forEach(part -> merge(difference, part.item().use(), -part.weight()));
    merge(difference, column.use(), 1);
    double cost = 0;
    for (Map.Entry<Integer, Double> entry : difference.entrySet()) {
      int row = entry.getKey();
      double price = Math.abs(relaxation.prices()[row]);
      double amount = Math.abs(entry.getValue());
      cost +=
          row >= search.resources.firstMaterialRow()
              ? 0.5 * price * amount
              : (price + typicalShiftPrice())
                  * amount
                  * Math.min(1, 0.02 + 2 * amount / Math.max(1e-9, search.most(row)));
    }
    return cost;
  }

  /** A shift without a price of its own may soon have one. */
  private double typicalShiftPrice() {
    return Arrays.stream(relaxation.prices(), 0, search.resources.firstLimitedRow())
        .map(Math::abs)
        .average()
        .orElse(0);
  }

  private static void merge(Map<Integer, Double> sums, SparseVector vector, double factor) {
    for (int i = 0; i < vector.rows().length; i++) {
      sums.merge(vector.rows()[i], factor * vector.values()[i], Double::sum);
    }
  }

  /** The first week whose quantity is no multiple of the site's lots. */
  OptionalInt firstBrokenLot() {
    return IntStream.range(0, sites.length)
        .filter(
            week ->
                sites[week] != Product.NO_SITE
                    && product.firmQuantity(week) == 0
                    && product.lots(sites[week]).multiple() > 1
                    && Math.abs(
                            (double) product.lots(sites[week]).nearest(fractional.units(week))
                                - fractional.units(week))
                        > 1e-3)
        .findFirst();
  }

  /** The allowed quantities on either side of that week's, the nearer first. */
  List<Choice> ofQuantity(int week) {
    LotRule lots = product.lots(sites[week]);
    double units = fractional.units(week);
    long below = lots.atMost((long) units);
    Schedule rounded = fractional.rounded();
    Choice down = new Choice(now.between(week, 0, below), rounded.with(week, sites[week], below));
    Choice up =
        new Choice(
            now.between(week, below + 1, Long.MAX_VALUE),
            rounded.with(week, sites[week], lots.atLeast(below + 1)));
    return lots.nearest(units) == below ? List.of(down, up) : List.of(up, down);
  }
}
