package planbook.models.copacking.study.tender;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.HorizonEnd;
import planbook.models.copacking.input.LastPlan;
import planbook.models.copacking.input.LotRule;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.RampLimits;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.input.ShiftBand;
import planbook.models.copacking.input.Site;
import planbook.models.copacking.input.Stability;
import planbook.models.copacking.problem.WeeklyProblem;

/**
 * A whole portfolio of sites, which would replace today's.
 *
 * @param movesFreely true when products may move at no cost, whatever today's rules say
 */
public record Offer(String name, List<OfferedSite> sites, boolean movesFreely) {
  /**
   * A site under an offer.
   *
   * @param today its position among today's sites, or {@link Product#NO_SITE} for a new one
   * @param quotes by product, for those that it can make
   */
  public record OfferedSite(Site terms, int today, Map<Integer, Quote> quotes) {}

  /** A product's price, speed and lot rule at an offered site. */
  public record Quote(double unitCost, double unitsPerShift, LotRule lots) {}

  /** Today's sites on today's terms. */
  public static Offer current(String name, CopackingInput input) {
    return new Offer(name, todays(input, site -> site), false);
  }

  /** Today's sites, prices and lead times, without any limit on who makes what when. */
  public static Offer unlimited(String name, CopackingInput input) {
    ShiftBand open = new ShiftBand(0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
    return new Offer(
        name,
        todays(
            input,
            site ->
                new Site(
                    site.name(),
                    site.leadTime(),
                    open,
                    site.costs(),
                    RampLimits.NONE,
                    0,
                    Map.of(),
                    Map.of())),
        true);
  }

  private static List<OfferedSite> todays(CopackingInput input, UnaryOperator<Site> terms) {
    return IntStream.range(0, input.sites().size())
        .mapToObj(
            site ->
                new OfferedSite(terms.apply(input.sites().get(site)), site, quotesAt(input, site)))
        .toList();
  }

  /** Today's rates of a site. */
  public static Map<Integer, Quote> quotesAt(CopackingInput input, int site) {
    Map<Integer, Quote> quotes = new HashMap<>();
    for (int product = 0; product < input.products().size(); product++) {
      Optional<Rate> rate = input.products().get(product).rateAt(site);
      if (rate.isPresent()) {
        quotes.put(
            product,
            new Quote(rate.get().unitCost(), rate.get().unitsPerShift(), rate.get().lots()));
      }
    }
    return quotes;
  }

  public boolean canMake(int product) {
    return sites.stream().anyMatch(site -> site.quotes.containsKey(product));
  }

  /** Whether the offer takes a product from the site that makes it today. */
  public boolean displaces(CopackingInput today, int product) {
    Product made = today.products().get(product);
    return made.rateAt(made.currentSite()).isPresent()
        && sites.stream()
            .noneMatch(
                site -> site.today == made.currentSite() && site.quotes.containsKey(product));
  }

  /**
   * The input under this offer. What is on its way arrives as it would have. Firm rows are left
   * out, since they were agreed under today's contracts. A displaced product starts without a site,
   * so that the one-off cost of moving it does not steer the weekly plans.
   */
  CopackingInput applyTo(CopackingInput today) {
    List<Product> products = new ArrayList<>();
    for (int index = 0; index < today.products().size(); index++) {
      Product product = today.products().get(index);
      List<Rate> rates = new ArrayList<>();
      int home = Product.NO_SITE;
      for (int site = 0; site < sites.size(); site++) {
        Quote quote = sites.get(site).quotes.get(index);
        if (quote != null) {
          rates.add(new Rate(site, quote.unitCost, quote.unitsPerShift, quote.lots));
        }
        if (product.currentSite() != Product.NO_SITE
            && sites.get(site).today == product.currentSite()
            && !displaces(today, index)) {
          home = site;
        }
      }
      products.add(product.withState(product.stock(), home).withRates(rates));
    }
    return new CopackingInput(
        today.currentWeek(),
        movesFreely ? today.rules().withFreeMoves() : today.rules(),
        products,
        sites.stream().map(OfferedSite::terms).toList(),
        today.forecast(),
        today.orders(),
        List.of(),
        today.withReleased(today.pastReleases()).allArrivals(),
        today.closedWeeks(),
        today.materials(),
        LastPlan.NONE);
  }

  /** The problem of one plan under this offer, for the same weeks of demand as today's plan. */
  WeeklyProblem problemIn(CopackingInput today) {
    CopackingInput input = applyTo(today);
    int weeks = today.rules().horizonWeeks() + today.shortestLeadTime() - input.shortestLeadTime();
    return new WeeklyProblem(
        input.withRules(
            input
                .rules()
                .withHorizon(Math.max(1, weeks))
                .with(Stability.NONE, HorizonEnd.RUN_DOWN)));
  }
}
