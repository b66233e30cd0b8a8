package planbook.models.copacking.study.cycle;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.DatedQuantity;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Site;

/**
 * What the weekly cycle has kept of past weeks, so that planners may paste over their forecast and
 * orders. All of it lies before the current week.
 *
 * @param forecast as it stood in each week, which is the row's date
 * @param orders the total that was known in each week, which is the row's date
 * @param stock for the products that had stock, orders or a move in a closed week
 * @param loads for every site in every closed week
 */
public record KeptHistory(
    EarlierRows earlier,
    List<DatedQuantity> forecast,
    List<DatedQuantity> orders,
    List<ProductWeek> stock,
    List<SiteWeek> loads) {
  /** A product at the start of a closed week, and that week's final orders. */
  public record ProductWeek(
      Week week, int product, double openingStock, int site, double finalOrders) {}

  /** A site's load in the week before a closed one. */
  public record SiteWeek(Week week, int site, double lastWeekShifts) {}

  private record Slot(int product, Week week) {}

  public NavigableSet<Week> closedWeeks() {
    return loads.stream().map(SiteWeek::week).collect(Collectors.toCollection(TreeSet::new));
  }

  /**
   * The input with this history as dated forecasts and orders. The current week sees the same as
   * before.
   */
  public CopackingInput addedTo(CopackingInput input) {
    NavigableSet<Week> origins = new TreeSet<>();
    Stream.concat(forecast.stream(), orders.stream())
        .forEach(row -> origins.add(requireNonNull(row.knownFrom())));
    if (origins.isEmpty() && loads.isEmpty() && earlier.isEmpty()) {
      return input;
    }
    Week first = origins.isEmpty() ? input.currentWeek() : origins.first();
    CopackingInput dated =
        input
            .withDemand(input.forecast(), earlier.restoreOrders(input.orders(), first))
            .withOrdersDated();
    return input
        .withDemand(mergedForecast(input, origins, first), mergedOrders(dated, origins, first))
        .withClosedWeeks(closedWeeks());
  }

  private List<DatedQuantity> mergedForecast(
      CopackingInput input, NavigableSet<Week> origins, Week first) {
    Week now = input.currentWeek();
    Week current = input.forecastSnapshot().orElse(null);
    List<DatedQuantity> rows = new ArrayList<>(forecast);
    for (DatedQuantity row : earlier.restoreForecast(input.forecast())) {
      Week made = row.knownFrom();
      if (made == null
          ? row.week().since(first) < 0
          : !origins.contains(made) && !made.equals(now)) {
        rows.add(row);
      }
    }
    for (DatedQuantity row : input.forecast()) {
      if (Objects.equals(row.knownFrom(), current) && row.week().since(now) >= 0) {
        rows.add(row.knownFrom(now));
      }
    }
    // A week without any forecast must still replace the one before it, which an empty past row
    // does.
    Set<Week> dates =
        rows.stream()
            .flatMap(row -> Stream.ofNullable(row.knownFrom()))
            .collect(Collectors.toSet());
    if (!rows.isEmpty()) {
      Stream.concat(origins.stream(), Stream.of(now))
          .filter(week -> !dates.contains(week))
          .forEach(week -> rows.add(new DatedQuantity(0, week.plus(-1), 0, week)));
    }
    return rows;
  }

  /** Follows each product's orders for a week through the totals that were known of them. */
  private List<DatedQuantity> mergedOrders(
      CopackingInput input, NavigableSet<Week> origins, Week first) {
    Week now = input.currentWeek();
    Map<Slot, NavigableMap<Week, Double>> totals = new LinkedHashMap<>();
    BiConsumer<DatedQuantity, Week> count =
        (row, from) ->
            totals
                .computeIfAbsent(new Slot(row.product(), row.week()), slot -> new TreeMap<>())
                .merge(from, row.quantity(), Double::sum);
    orders.forEach(row -> count.accept(row, requireNonNull(row.knownFrom())));
    Set<Week> booked = new HashSet<>();
    for (ProductWeek closed : stock) {
      if (closed.finalOrders > 0) {
        booked.add(closed.week);
        count.accept(
            new DatedQuantity(closed.product, closed.week, closed.finalOrders, null),
            closed.week.plus(1));
      }
    }
    List<DatedQuantity> rows = new ArrayList<>();
    List<DatedQuantity> later = new ArrayList<>();
    // Orders for kept weeks that were placed before the first of them.
    List<DatedQuantity> placedEarly =
        new ArrayList<>(
            earlier.orders().stream()
                .filter(row -> row.week().since(first) >= 0 && row.knownFrom() != null)
                .toList());
    boolean wereCopied = !placedEarly.isEmpty();
    for (DatedQuantity order : input.orders()) {
      Week placed = requireNonNull(order.knownFrom());
      boolean isBooked = booked.contains(order.week());
      if (!isBooked && (order.week().since(first) < 0 || placed.since(now) > 0)) {
        later.add(order);
        continue;
      }
      if (!wereCopied && placed.since(first) < 0 && placed.since(order.week()) <= 0) {
        placedEarly.add(order);
      }
      if (!isBooked) {
        count.accept(order, settledIn(order.week(), now));
      }
    }
    Map<Slot, Double> beforeHistory = new HashMap<>();
    for (DatedQuantity order : placedEarly) {
      Slot slot = new Slot(order.product(), order.week());
      rows.add(order);
      beforeHistory.merge(slot, order.quantity(), Double::sum);
      totals.computeIfAbsent(slot, key -> new TreeMap<>());
    }
    totals.forEach(
        (slot, known) -> {
          double before = beforeHistory.getOrDefault(slot, 0.0);
          Week settled = settledIn(slot.week, now);
          List<Week> dates = new ArrayList<>(origins.headSet(settled, false));
          dates.add(settled);
          for (Week date : dates) {
            double total = known.getOrDefault(date, 0.0);
            if (total != before) {
              // Taking back the old total and adding the new one leaves no rounding error in the
              // sum.
              Stream.of(-before, total)
                  .filter(units -> units != 0)
                  .forEach(
                      units -> rows.add(new DatedQuantity(slot.product, slot.week, units, date)));
              before = total;
            }
          }
        });
    rows.addAll(later);
    return rows;
  }

  /** The week from which the latest total of a week's orders is known. */
  private static Week settledIn(Week due, Week now) {
    return due.since(now) < 0 ? due.plus(1) : now;
  }

  /** The input with the stock, sites and loads that a closed week began with. */
  public CopackingInput openingOf(Week week, CopackingInput input) {
    double[] opening = new double[input.products().size()];
    int[] site = input.products().stream().mapToInt(Product::currentSite).toArray();
    // A product keeps its site through the weeks in which it has no row.
    stock.stream()
        .filter(row -> row.week.since(week) >= 0)
        .sorted(Comparator.comparing(ProductWeek::week).reversed())
        .forEach(
            row -> {
              site[row.product] = row.site;
              opening[row.product] = row.week.equals(week) ? row.openingStock : 0;
            });
    List<Site> sites = new ArrayList<>(input.sites());
    loads.stream()
        .filter(row -> row.week.equals(week))
        .forEach(row -> sites.set(row.site, sites.get(row.site).after(row.lastWeekShifts)));
    return input
        .in(week)
        .withPortfolio(
            IntStream.range(0, site.length)
                .mapToObj(p -> input.products().get(p).withState(opening[p], site[p]))
                .toList(),
            sites);
  }
}
