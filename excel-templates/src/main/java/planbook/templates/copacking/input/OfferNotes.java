package planbook.templates.copacking.input;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import planbook.io.cells.Findings;
import planbook.io.cells.Names;
import planbook.io.schema.Field;
import planbook.io.tables.Values;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.ShiftBand;
import planbook.models.copacking.study.tender.Offer;
import planbook.templates.copacking.schema.TenderSheets.Offers;
import planbook.templates.model.Words;

/** What an offer's rows leave unsaid, and what the tender takes that to mean. */
public final class OfferNotes {
  private final CopackingInput today;
  private final Findings findings;
  private final Map<String, List<String>> freeCharges = new HashMap<>();

  OfferNotes(CopackingInput today, Findings findings) {
    this.today = today;
    this.findings = findings;
  }

  /** The names of today's sites that the offer has no row for. */
  public List<String> leftOut(Offer offer) {
    return IntStream.range(0, today.sites().size())
        .filter(site -> offer.sites().stream().noneMatch(offered -> offered.today() == site))
        .mapToObj(site -> today.sites().get(site).name())
        .toList();
  }

  /** The blank charges that the offer's new sites would pay, each as "Part shift cost at East". */
  public List<String> freeCharges(Offer offer) {
    return freeCharges.getOrDefault(Names.fold(offer.name()), List.of());
  }

  /** The offer's sites are in the order of its rows. */
  void note(Offer offer, List<Values> rows) {
    List<String> leftOut = leftOut(offer);
    if (!leftOut.isEmpty()) {
      findings.note(
          rows.get(0).at(Offers.SITE),
          "An offer's rows are all the sites that would be used, so "
              + offer.name()
              + " is costed without "
              + Words.list(leftOut)
              + ". To keep a site on today's terms, add a row with only the offer's name and that"
              + " site.");
    }
    for (int site = 0; site < rows.size(); site++) {
      if (offer.sites().get(site).today() == Product.NO_SITE) {
        noteNewSite(rows.get(site), offer.sites().get(site).terms().band());
      }
    }
  }

  private void noteNewSite(Values row, ShiftBand band) {
    boolean canExceed = band.ceiling() > band.max();
    noteCharge(
        row,
        Offers.OVER_MAX_COST,
        canExceed,
        canExceed
            ? "works up to its ceiling at no extra charge"
            : "never works more than " + Words.count(band.ceiling(), "shift") + " a week");
    noteCharge(
        row,
        Offers.UNDER_MIN_COST,
        band.min() > 0,
        band.min() > 0
            ? "charges nothing for missing its Min shifts"
            : "charges nothing however little it is used");
    noteCharge(row, Offers.PART_SHIFT_COST, true, "charges nothing for part shifts");
    if (today.sites().stream().anyMatch(site -> site.ramp().limitsIncrease())) {
      noteBlank(row, Offers.MAX_INCREASE, "can raise its load by any amount from week to week");
    }
    if (today.sites().stream().anyMatch(site -> site.ramp().limitsDecrease())) {
      noteBlank(row, Offers.MAX_DECREASE, "can lower its load by any amount from week to week");
    }
  }

  private void noteCharge(Values row, Field<Double> charge, boolean canArise, String meaning) {
    noteBlank(row, charge, meaning);
    if (canArise && row.find(charge).isEmpty()) {
      freeCharges
          .computeIfAbsent(Names.fold(row.get(Offers.OFFER)), offer -> new ArrayList<>())
          .add(charge.name() + " at " + row.get(Offers.SITE));
    }
  }

  private void noteBlank(Values row, Field<Double> term, String meaning) {
    if (row.find(term).isEmpty()) {
      findings.note(
          row.at(term),
          term.name()
              + " is blank, so the new site "
              + row.get(Offers.SITE)
              + " "
              + meaning
              + ". Enter the site's own figure if it has one.");
    }
  }
}
