package planbook.templates.copacking.input;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import planbook.io.cells.BadInputException;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Findings;
import planbook.io.cells.NameList;
import planbook.io.cells.Names;
import planbook.io.schema.Field;
import planbook.io.tables.Input;
import planbook.io.tables.Table;
import planbook.io.tables.Values;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.LotRule;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.RampLimits;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.input.ShiftBand;
import planbook.models.copacking.input.ShiftCosts;
import planbook.models.copacking.input.Site;
import planbook.models.copacking.study.tender.Offer;
import planbook.templates.copacking.schema.CopackingFeatures;
import planbook.templates.copacking.schema.CopackingSheets;
import planbook.templates.copacking.schema.TenderSheets.OfferRates;
import planbook.templates.copacking.schema.TenderSheets.Offers;
import planbook.templates.model.Words;

/** Checks the rows of Offers and Offer rates, and maps them to portfolios of sites. */
public final class OfferMapping {
  public static final String CURRENT = "Current contracts";
  public static final String UNLIMITED = "Unlimited flexibility";

  private static final int MAX_OFFERS = 100;
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private final CopackingInput today;
  private final Findings findings;
  private final OfferNotes notes;
  private final Table table;
  private final Table products;
  private final NameList siteNames;
  private final Map<String, List<Values>> rowsByOffer;
  private final Map<String, List<Values>> quotesByOffer;

  public OfferMapping(Input input, CopackingInput today) {
    this.today = today;
    findings = input.findings();
    notes = new OfferNotes(today, findings);
    table = input.table(Offers.SHEET);
    products = input.table(CopackingSheets.Products.SHEET);
    siteNames = input.table(CopackingSheets.Sites.SHEET).names(CopackingSheets.Sites.SITE);
    rowsByOffer = by(Offers.OFFER, table);
    quotesByOffer = by(OfferRates.OFFER, input.table(OfferRates.SHEET));
  }

  private static Map<String, List<Values>> by(Field<String> name, Table table) {
    return table
        .rows()
        .collect(
            Collectors.groupingBy(
                row -> Names.fold(row.get(name)), LinkedHashMap::new, Collectors.toList()));
  }

  public List<Offer> offers() throws BadInputException {
    if (rowsByOffer.isEmpty() || rowsByOffer.size() > MAX_OFFERS) {
      findings.problem(
          table.whole(),
          rowsByOffer.isEmpty()
              ? "there is no offer to cost; add a row with Offer, Site and the terms that differ"
                  + " from those on Sites"
                  + CopackingFeatures.TENDERS.hint()
              : "there are more than the limit of " + MAX_OFFERS + " offers; remove some");
    }
    quotesByOffer.forEach(this::checkQuotes);
    List<Offer> offers = rowsByOffer.values().stream().map(this::offer).toList();
    findings.throwIfAny();
    return offers;
  }

  /** Complete once the offers have been mapped. */
  public OfferNotes notes() {
    return notes;
  }

  /** The cell that names an offer. */
  public CellAddress at(Offer offer) {
    List<Values> rows = rowsByOffer.get(Names.fold(offer.name()));
    return rows == null ? CellAddress.wholeSheet("Sites") : rows.get(0).at(Offers.OFFER);
  }

  private void checkQuotes(String offer, List<Values> quotes) {
    List<Values> rows = rowsByOffer.get(offer);
    if (rows == null) {
      String name = quotes.get(0).get(OfferRates.OFFER);
      List<String> known = table.rows().map(row -> row.get(Offers.OFFER)).toList();
      findings.problem(
          quotes.get(0).at(OfferRates.OFFER),
          "Offer " + name + " is not in Offers" + Names.advice(name, known, "add it there"));
      return;
    }
    List<String> sites = rows.stream().map(row -> row.get(Offers.SITE)).toList();
    Set<String> seen = sites.stream().map(Names::fold).collect(Collectors.toSet());
    for (Values quote : quotes) {
      String site = quote.find(OfferRates.SITE).orElse(sites.get(0));
      if (seen.add(Names.fold(site))) {
        findings.problem(
            quote.at(OfferRates.SITE),
            "Site "
                + site
                + " is not in this offer"
                + Names.advice(site, sites, "add it on Offers"));
      }
    }
  }

  private Offer offer(List<Values> rows) {
    String name = rows.get(0).get(Offers.OFFER);
    if (name.equalsIgnoreCase(CURRENT) || name.equalsIgnoreCase(UNLIMITED)) {
      findings.problem(
          rows.get(0).at(Offers.OFFER),
          name + " is costed beside the offers anyway; choose another name");
    }
    if (rows.size() > CopackingSheets.Sites.SHEET.maxRows()) {
      findings.problem(
          rows.get(0).at(Offers.OFFER),
          name
              + " has more than the limit of "
              + CopackingSheets.Sites.SHEET.maxRows()
              + " sites; remove some");
    }
    Offer offer = new Offer(name, rows.stream().map(this::site).toList(), false);
    notes.note(offer, rows);
    return offer;
  }

  private Offer.OfferedSite site(Values row) {
    String name = row.get(Offers.SITE);
    int index = siteNames.find(name).orElse(Product.NO_SITE);
    Map<Integer, Offer.Quote> quotes = quotes(row, index);
    if (index < 0) {
      requireTerms(row, quotes);
      return new Offer.OfferedSite(terms(row, name, blank(row)), Product.NO_SITE, quotes);
    }
    Site usual = today.sites().get(index);
    return new Offer.OfferedSite(terms(row, usual.name(), usual), index, quotes);
  }

  /** A new site's terms before its row is applied. A maximum without a charge above it is hard. */
  private static Site blank(Values row) {
    boolean hard = row.find(Offers.OVER_MAX_COST).isEmpty();
    return new Site(
        "",
        0,
        new ShiftBand(0, NO_LIMIT, hard ? row.find(Offers.MAX).orElse(NO_LIMIT) : NO_LIMIT),
        new ShiftCosts(0, 0, 0),
        RampLimits.NONE,
        0,
        Map.of(),
        Map.of());
  }

  private void requireTerms(Values row, Map<Integer, Offer.Quote> quotes) {
    List<String> lacking = new ArrayList<>();
    if (row.find(Offers.LEAD_TIME).isEmpty()) {
      lacking.add("Lead time");
    }
    if (row.find(Offers.MAX).isEmpty() && row.find(Offers.CEILING).isEmpty()) {
      lacking.add("Max shifts or Ceiling shifts");
    }
    if (quotes.isEmpty()) {
      lacking.add("prices (Rates like, or rows on Offer rates)");
    }
    if (!lacking.isEmpty()) {
      String name = row.get(Offers.SITE);
      findings.problem(
          row.at(Offers.SITE),
          "Site "
              + name
              + " is not in Sites, and the offer does not give its "
              + String.join(", nor its ", lacking)
              + siteNames.advice(name, "add these terms for a new site"));
    }
  }

  private Site terms(Values row, String name, Site usual) {
    ShiftBand band =
        new ShiftBand(
            row.find(Offers.MIN).orElse(usual.band().min()),
            row.find(Offers.MAX).orElse(usual.band().max()),
            row.find(Offers.CEILING).orElse(usual.band().ceiling()));
    checkBand(row, band, usual.band());
    // A contract for quite another volume does not ramp up or down from today's load.
    double load = usual.lastWeekShifts();
    boolean carriesOn = band.equals(usual.band()) || (load >= band.min() && load <= band.ceiling());
    return new Site(
        name,
        row.find(Offers.LEAD_TIME).map(Double::intValue).orElse(usual.leadTime()),
        band,
        new ShiftCosts(
            row.find(Offers.OVER_MAX_COST).orElse(usual.costs().overMax()),
            row.find(Offers.UNDER_MIN_COST).orElse(usual.costs().underMin()),
            row.find(Offers.PART_SHIFT_COST).orElse(usual.costs().partShift())),
        new RampLimits(
            row.find(Offers.MAX_INCREASE).orElse(usual.ramp().maxIncrease()),
            row.find(Offers.MAX_DECREASE).orElse(usual.ramp().maxDecrease())),
        row.find(Offers.LAST_WEEK).orElse(carriesOn ? load : 0),
        usual.calendar(),
        usual.technologyShifts());
  }

  private void checkBand(Values row, ShiftBand band, ShiftBand usual) {
    if (band.min() > band.max()) {
      findings.problem(
          row.at(row.find(Offers.MIN).isPresent() ? Offers.MIN : Offers.MAX),
          "Min shifts "
              + Words.number(band.min())
              + " is above Max shifts "
              + Words.number(band.max())
              + "; give both in this row");
    } else if (band.max() > band.ceiling() && Double.isFinite(band.max()) && !band.equals(usual)) {
      findings.note(
          row.at(Offers.MAX),
          "Max shifts is above the ceiling of "
              + Words.number(band.ceiling())
              + ", which still holds. Give Ceiling shifts too if the offer raises it.");
    }
  }

  private Map<Integer, Offer.Quote> quotes(Values row, int site) {
    int like = row.find(Offers.RATES_LIKE).orElse(site);
    Map<Integer, Offer.Quote> quotes = Offer.quotesAt(today, like);
    String name = Names.fold(row.get(Offers.SITE));
    quotesByOffer.getOrDefault(Names.fold(row.get(Offers.OFFER)), List.of()).stream()
        .filter(quote -> quote.find(OfferRates.SITE).map(Names::fold).orElse(name).equals(name))
        // A quote for this very site goes before one for all the offer's sites.
        .sorted(Comparator.comparing(quote -> quote.find(OfferRates.SITE).isPresent()))
        .forEach(quote -> addQuote(quote, quotes));
    double factor = row.get(Offers.PRICE_FACTOR);
    quotes.replaceAll(
        (product, quote) ->
            new Offer.Quote(factor * quote.unitCost(), quote.unitsPerShift(), quote.lots()));
    return quotes;
  }

  private void addQuote(Values quote, Map<Integer, Offer.Quote> quotes) {
    int product = quote.get(CopackingSheets.Keys.PRODUCT);
    LotRule usual =
        Optional.ofNullable(quotes.get(product))
            .map(Offer.Quote::lots)
            .orElseGet(
                () -> CopackingSheets.Products.LOTS.read(products.row(product), LotRule.NONE));
    quote
        .find(OfferRates.UNITS_PER_SHIFT)
        .or(() -> Optional.ofNullable(quotes.get(product)).map(Offer.Quote::unitsPerShift))
        .or(() -> today.products().get(product).usualRate().map(Rate::unitsPerShift))
        .ifPresentOrElse(
            speed ->
                quotes.put(
                    product,
                    new Offer.Quote(
                        quote.get(OfferRates.UNIT_COST),
                        speed,
                        OfferRates.LOTS.read(quote, usual))),
            () ->
                findings.problem(
                    quote.at(OfferRates.UNITS_PER_SHIFT),
                    "Units per shift is blank, and Rates has no speed for this product; enter it"));
  }
}
