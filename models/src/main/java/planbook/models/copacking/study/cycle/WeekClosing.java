package planbook.models.copacking.study.cycle;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.DatedQuantity;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.input.ShiftBand;
import planbook.models.copacking.input.Site;
import planbook.models.copacking.problem.CostPart;
import planbook.models.copacking.problem.StockWeek;

/** Books one week. Both the weekly cycle and the backtest move on through this. */
final class WeekClosing {
  private final CopackingInput input;
  private final Week now;
  private final Map<CostPart, Double> costs = new EnumMap<>(CostPart.class);
  private final double[] loads;
  private final int[] lastSite;

  WeekClosing(CopackingInput input) {
    this.input = input;
    now = input.currentWeek();
    loads = new double[input.sites().size()];
    lastSite = input.products().stream().mapToInt(Product::currentSite).toArray();
  }

  ClosedWeek close() {
    List<Release> releases =
        input.released().stream()
            .filter(release -> release.week().equals(now) && release.quantity() > 0)
            .sorted(Comparator.comparingInt(Release::product))
            .toList();
    if (input.products().stream().anyMatch(Product::hasSetups)) {
      charge(CostPart.SETUPS, 0);
    }
    releases.forEach(this::make);
    IntStream.range(0, loads.length).forEach(this::bandCosts);
    List<StockWeek> stock = meetOrders();
    double demanded = 0;
    double lost = 0;
    for (int index = 0; index < stock.size(); index++) {
      Product product = input.products().get(index);
      StockWeek week = stock.get(index);
      charge(CostPart.LOST_SALES, product.costs().lostSale() * week.lost());
      charge(CostPart.HOLDING, product.costs().holding() * week.closing());
      demanded += product.volumePerUnit() * week.demand();
      lost += product.volumePerUnit() * week.missed();
      product
          .costs()
          .backorder()
          .ifPresent(cost -> charge(CostPart.BACKORDERS, cost * week.backlog()));
    }
    return new ClosedWeek(
        now, releases, stock, loads, new CostSummary(costs, 0, demanded, lost), next(stock));
  }

  private void make(Release release) {
    Rate rate = input.products().get(release.product()).rateAt(release.site()).orElseThrow();
    charge(CostPart.PRODUCTION, rate.unitCost() * release.quantity());
    if (rate.lots().setupCost() > 0) {
      charge(CostPart.SETUPS, rate.lots().setupCost());
    }
    long whole = rate.wholeShiftUnits();
    if (whole == 0 || Math.round(release.quantity()) % whole != 0) {
      charge(CostPart.PART_SHIFTS, input.sites().get(release.site()).costs().partShift());
    }
    int before = lastSite[release.product()];
    if (before != Product.NO_SITE && before != release.site()) {
      charge(CostPart.REALLOCATION, input.rules().reallocationCost());
    }
    lastSite[release.product()] = release.site();
    loads[release.site()] += rate.shifts(release.quantity());
  }

  private void bandCosts(int index) {
    Site site = input.sites().get(index);
    ShiftBand band = site.bandIn(now);
    charge(CostPart.OVER_MAX, site.costs().overMax() * Math.max(0, loads[index] - band.max()));
    charge(CostPart.UNDER_MIN, site.costs().underMin() * Math.max(0, band.min() - loads[index]));
  }

  private List<StockWeek> meetOrders() {
    double[] arrivals = new double[lastSite.length];
    double[] orders = new double[lastSite.length];
    for (DatedQuantity arrival : input.allArrivals()) {
      arrivals[arrival.product()] += arrival.week().equals(now) ? arrival.quantity() : 0;
    }
    for (DatedQuantity order : input.orders()) {
      orders[order.product()] += order.week().equals(now) ? order.quantity() : 0;
    }
    List<StockWeek> stock = new ArrayList<>();
    for (int product = 0; product < orders.length; product++) {
      double opening = input.products().get(product).stock();
      // Rounded, so that no floating-point error ends up in the planner's stock cells.
      double balance = Math.rint(1e6 * (opening + arrivals[product] - orders[product])) / 1e6;
      double backlog = Math.max(0, -input.products().get(product).carriedOver(balance));
      stock.add(
          new StockWeek(
              opening,
              arrivals[product],
              orders[product],
              Math.max(0, -balance) - backlog,
              Math.max(0, balance),
              0,
              backlog));
    }
    return stock;
  }

  private CopackingInput next(List<StockWeek> stock) {
    List<Product> products =
        IntStream.range(0, stock.size())
            .mapToObj(
                p ->
                    input
                        .products()
                        .get(p)
                        .withState(stock.get(p).closing() - stock.get(p).backlog(), lastSite[p]))
            .toList();
    List<Site> sites =
        IntStream.range(0, loads.length)
            .mapToObj(site -> input.sites().get(site).after(loads[site]))
            .toList();
    List<Release> open =
        input.released().stream()
            .filter(release -> input.arrivalOf(release).since(now) > 0)
            .toList();
    return input
        .in(now.plus(1))
        .withPortfolio(products, sites)
        .withReleased(open)
        .withMaterials(MaterialStock.in(now.plus(1), input));
  }

  private void charge(CostPart part, double cost) {
    costs.merge(part, cost, Double::sum);
  }
}
