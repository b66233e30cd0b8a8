package planbook.templates.copacking.input;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Findings;
import planbook.io.cells.Names;
import planbook.io.tables.Input;
import planbook.io.tables.Settings;
import planbook.io.tables.Table;
import planbook.io.tables.Values;
import planbook.models.copacking.input.rates.EstimatedRate;
import planbook.models.copacking.input.rates.KnownRate;
import planbook.models.copacking.input.rates.Route;
import planbook.models.copacking.input.rates.SiteFactors;
import planbook.models.copacking.input.rates.TruckCosts;
import planbook.templates.copacking.schema.CopackingSheets;
import planbook.templates.copacking.schema.CopackingSheets.Keys;
import planbook.templates.copacking.schema.CopackingSheets.Rates;
import planbook.templates.copacking.schema.RatesSheets;
import planbook.templates.copacking.schema.RatesSheets.Factors;
import planbook.templates.copacking.schema.RatesSheets.Known;
import planbook.templates.copacking.schema.RatesSheets.Routes;

/** Estimates the rate of each known product at every site that does its kind of work. */
public final class RateEstimates {
  /** A product at a site. The known row is the product's on Known rates. */
  public record Line(Values known, int site, Route route, EstimatedRate rate) {
    public String product() {
      return known.get(Known.PRODUCT);
    }
  }

  private record RouteKey(int site, String category) {}

  private final Input input;
  private final Findings findings;
  private final Map<String, NavigableMap<Integer, SiteFactors>> factors = new HashMap<>();
  private final Map<RouteKey, Route> routes = new HashMap<>();
  private final TruckCosts truck;

  public RateEstimates(Input input) {
    this.input = input;
    findings = input.findings();
    Settings settings = input.settings();
    truck = new TruckCosts(settings.get(RatesSheets.TRIP_COST), settings.get(RatesSheets.KM_COST));
    for (Values row : input.table(Factors.SHEET).rows().toList()) {
      factors
          .computeIfAbsent(Names.fold(row.get(RatesSheets.TYPE)), type -> new TreeMap<>())
          .put(row.get(Keys.SITE), new SiteFactors(row.get(Factors.COST), row.get(Factors.SPEED)));
    }
    for (Values row : input.table(Routes.SHEET).rows().toList()) {
      routes.put(
          new RouteKey(row.get(Keys.SITE), Names.fold(row.get(Routes.CATEGORY))),
          new Route(
              row.get(Routes.PLANT_TO_DC),
              row.get(Routes.DC_TO_SITE),
              row.get(Routes.SITE_TO_DC),
              row.get(Routes.DIRECT),
              row.get(Routes.HANDLING)));
    }
  }

  /** For each product, its sites from the cheapest on. */
  public List<List<Line>> byProduct() throws BadInputException {
    Table known = input.table(Known.SHEET);
    if (known.size() == 0) {
      findings.problem(
          known.whole(),
          "there is no rate to start from; add a row with Product, Site, Price, Units per shift"
              + " and Manipulation type");
    }
    if (truck.perTrip() + truck.perKm() == 0
        && routes.values().stream().anyMatch(route -> route.extraKm() != 0)) {
      findings.note(
          input.settings().at(RatesSheets.KM_COST),
          "Trucks cost nothing here, so the distances on Routes do not count.");
    }
    List<List<Line>> lines = known.rows().map(this::lines).toList();
    findings.throwIfAny();
    return lines;
  }

  private List<Line> lines(Values row) {
    String type = row.get(RatesSheets.TYPE);
    NavigableMap<Integer, SiteFactors> sites =
        factors.getOrDefault(Names.fold(type), Collections.emptyNavigableMap());
    SiteFactors from = sites.get(row.get(Keys.SITE));
    if (from == null) {
      List<String> types =
          input.table(Factors.SHEET).rows().map(other -> other.get(RatesSheets.TYPE)).toList();
      findings.problem(
          row.at(RatesSheets.TYPE),
          sites.isEmpty()
              ? type + " is not in Site factors" + Names.advice(type, types, "add it there")
              : "Site factors has no row for " + type + " at this row's site; add one there");
      return List.of();
    }
    KnownRate known =
        new KnownRate(
            row.get(Known.PRICE),
            row.get(Rates.UNITS_PER_SHIFT),
            row.find(Known.PER_PALLET).orElse(Double.POSITIVE_INFINITY),
            row.find(Known.PER_TRUCK).orElse(Double.POSITIVE_INFINITY),
            row.get(Known.EXPLOSION));
    List<Line> lines = new ArrayList<>();
    sites.forEach(
        (site, to) -> {
          Route route = route(row, site);
          lines.add(new Line(row, site, route, EstimatedRate.of(known, from, to, route, truck)));
        });
    lines.forEach(this::check);
    lines.sort(Comparator.comparingDouble(line -> line.rate.unitCost()));
    return lines;
  }

  private Route route(Values row, int site) {
    Route route =
        routes.getOrDefault(
            new RouteKey(site, Names.fold(row.get(Known.CATEGORY))),
            routes.get(new RouteKey(site, "")));
    if (route == null && routes.keySet().stream().anyMatch(way -> way.site == site)) {
      findings.problem(
          row.at(Known.CATEGORY),
          "Routes has rows for other categories only at "
              + input.table(CopackingSheets.Sites.SHEET).row(site).get(CopackingSheets.Sites.SITE)
              + "; add one for this category, or one with Category blank");
    }
    return Objects.requireNonNullElse(route, Route.NONE);
  }

  private void check(Line line) {
    Route route = line.route;
    boolean trucked =
        truck.perTrip() + truck.perKm() > 0 && route.extraKm() + route.direct() * 2 > 0;
    if (trucked && line.known.find(Known.PER_TRUCK).isEmpty()) {
      findings.problem(
          line.known.at(Known.PER_TRUCK), "Units per truck is blank, but transport needs it");
    }
    if (route.palletCost() > 0 && line.known.find(Known.PER_PALLET).isEmpty()) {
      findings.problem(
          line.known.at(Known.PER_PALLET), "Units per pallet is blank, but handling needs it");
    }
    if (line.rate.unitCost() < 0) {
      findings.problem(
          line.known.at(Known.PRICE),
          "the transport that a route saves exceeds this price, which gives a cost below 0; check"
              + " Direct on Routes, and Units per truck");
    }
  }
}
