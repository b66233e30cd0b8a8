package planbook.models.copacking.input;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import planbook.models.Week;

/**
 * Everything a planner knows. Products and sites are referred to by their position here.
 *
 * @param otherArrivals what is on its way from elsewhere than these sites, by week of arrival
 * @param closedWeeks the weeks that the planner has closed, whose orders are complete however few
 */
public record CopackingInput(
    Week currentWeek,
    PlanningRules rules,
    List<Product> products,
    List<Site> sites,
    List<DatedQuantity> forecast,
    List<DatedQuantity> orders,
    List<Release> released,
    List<DatedQuantity> otherArrivals,
    Set<Week> closedWeeks,
    List<Material> materials,
    LastPlan lastPlan) {
  /** Forecasts are read and kept at least this far ahead, however short the plan is. */
  public static final int FORECAST_WEEKS = 13;

  /** Stock is in excess when there is no demand for it in this many weeks. */
  public static final int EXCESS_WEEKS = 12;

  public CopackingInput(
      Week currentWeek,
      PlanningRules rules,
      List<Product> products,
      List<Site> sites,
      List<DatedQuantity> forecast,
      List<DatedQuantity> orders,
      List<Release> released) {
    this(
        currentWeek,
        rules,
        products,
        sites,
        forecast,
        orders,
        released,
        List.of(),
        Set.of(),
        List.of(),
        LastPlan.NONE);
  }

  /** The same facts, seen from another week. */
  public CopackingInput in(Week week) {
    return new CopackingInput(
        week,
        rules,
        products,
        sites,
        forecast,
        orders,
        released,
        otherArrivals,
        closedWeeks,
        materials,
        lastPlan);
  }

  public CopackingInput withPortfolio(List<Product> newProducts, List<Site> newSites) {
    return new CopackingInput(
        currentWeek,
        rules,
        newProducts,
        newSites,
        forecast,
        orders,
        released,
        otherArrivals,
        closedWeeks,
        materials,
        lastPlan);
  }

  public CopackingInput withDemand(List<DatedQuantity> newForecast, List<DatedQuantity> newOrders) {
    return new CopackingInput(
        currentWeek,
        rules,
        products,
        sites,
        newForecast,
        newOrders,
        released,
        otherArrivals,
        closedWeeks,
        materials,
        lastPlan);
  }

  public CopackingInput withClosedWeeks(Set<Week> weeks) {
    return new CopackingInput(
        currentWeek,
        rules,
        products,
        sites,
        forecast,
        orders,
        released,
        otherArrivals,
        weeks,
        materials,
        lastPlan);
  }

  public CopackingInput withReleased(List<Release> releases) {
    return new CopackingInput(
        currentWeek,
        rules,
        products,
        sites,
        forecast,
        orders,
        releases,
        otherArrivals,
        closedWeeks,
        materials,
        lastPlan);
  }

  public CopackingInput withMaterials(List<Material> others) {
    return new CopackingInput(
        currentWeek,
        rules,
        products,
        sites,
        forecast,
        orders,
        released,
        otherArrivals,
        closedWeeks,
        others,
        lastPlan);
  }

  public CopackingInput withLastPlan(LastPlan plan) {
    return new CopackingInput(
        currentWeek,
        rules,
        products,
        sites,
        forecast,
        orders,
        released,
        otherArrivals,
        closedWeeks,
        materials,
        plan);
  }

  /** The releases of earlier weeks, without the firm ones. */
  public List<Release> pastReleases() {
    return released.stream().filter(release -> release.week().since(currentWeek) < 0).toList();
  }

  public CopackingInput withRules(PlanningRules newRules) {
    return new CopackingInput(
        currentWeek,
        newRules,
        products,
        sites,
        forecast,
        orders,
        released,
        otherArrivals,
        closedWeeks,
        materials,
        lastPlan);
  }

  public CopackingInput withBasis(DemandBasis basis) {
    return withRules(rules.withBasis(basis));
  }

  /** The same under the maximum forecast, for work that has no need to learn. */
  public CopackingInput withoutLearning() {
    return isLearned() ? withBasis(new DemandBasis.MaximumForecast()) : this;
  }

  public boolean isLearned() {
    return rules.demandBasis() instanceof DemandBasis.Learned;
  }

  /**
   * The same with a date on every order, so that earlier weeks can be seen as they were. One
   * without counts as known from the current week, or from the end of its own week if that is past.
   */
  public CopackingInput withOrdersDated() {
    return withDemand(
        forecast,
        orders.stream()
            .map(
                order ->
                    order.knownFrom() != null
                        ? order
                        : order.knownFrom(
                            order.week().since(currentWeek) < 0
                                ? order.week().plus(1)
                                : currentWeek))
            .toList());
  }

  public int longestLeadTime() {
    return sites.stream().mapToInt(Site::leadTime).max().orElse(0);
  }

  public int shortestLeadTime() {
    return sites.stream().mapToInt(Site::leadTime).min().orElse(0);
  }

  /** Of the sites that can make the product, or of all sites if none can. */
  public int shortestLeadTime(Product product) {
    return product.rates().stream().mapToInt(this::leadTime).min().orElse(shortestLeadTime());
  }

  /** Of the product's current site, or else of its cheapest. */
  public int usualLeadTime(Product product) {
    return product.usualRate().map(this::leadTime).orElse(shortestLeadTime());
  }

  private int leadTime(Rate rate) {
    return sites.get(rate.site()).leadTime();
  }

  public Week arrivalOf(Release release) {
    return release.week().plus(sites.get(release.site()).leadTime());
  }

  /** The releases and the other arrivals, by week of arrival. */
  public List<DatedQuantity> allArrivals() {
    return Stream.concat(
            released.stream()
                .map(
                    release ->
                        new DatedQuantity(
                            release.product(), arrivalOf(release), release.quantity(), null)),
            otherArrivals.stream())
        .toList();
  }

  /** The week of the newest forecast snapshot that is not after the current week. */
  public Optional<Week> forecastSnapshot() {
    return forecast.stream()
        .filter(row -> row.isKnownIn(currentWeek))
        .map(DatedQuantity::knownFrom)
        .filter(Objects::nonNull)
        .max(Comparator.naturalOrder());
  }

  /** The last week, counted from the current one, for which the forecast in use has a row. */
  public OptionalInt forecastEnd() {
    Week snapshot = forecastSnapshot().orElse(null);
    return forecast.stream()
        .filter(row -> Objects.equals(row.knownFrom(), snapshot))
        .mapToInt(row -> row.week().since(currentWeek))
        .max();
  }

  /** The demand to plan for, by product and weeks ahead, from what is known in the current week. */
  public double[][] demand(int weeks) {
    double[][] demand = expectedDemand(weeks);
    Arrays.setAll(
        demand, product -> rules.demandBasis().planFor(products.get(product), demand[product]));
    return demand;
  }

  /**
   * The larger of forecast and orders, by product and weeks ahead, as known in the current week.
   */
  public double[][] expectedDemand(int weeks) {
    Week snapshot = forecastSnapshot().orElse(null);
    double[][] forecasts = total(forecast, row -> Objects.equals(row.knownFrom(), snapshot), weeks);
    double[][] demand = total(orders, row -> row.isKnownIn(currentWeek), weeks);
    for (int product = 0; product < demand.length; product++) {
      for (int week = 0; week < weeks; week++) {
        demand[product][week] = Math.max(demand[product][week], forecasts[product][week]);
      }
    }
    return demand;
  }

  private double[][] total(List<DatedQuantity> rows, Predicate<DatedQuantity> counts, int weeks) {
    double[][] totals = new double[products.size()][weeks];
    for (DatedQuantity row : rows) {
      int ahead = row.week().since(currentWeek);
      if (ahead >= 0 && ahead < weeks && counts.test(row)) {
        totals[row.product()][ahead] += row.quantity();
      }
    }
    return totals;
  }
}
