package planbook.templates.contracts.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import planbook.io.cells.Findings;
import planbook.io.schema.Field;
import planbook.io.tables.Values;
import planbook.models.contracts.input.Offer;
import planbook.models.contracts.input.RevisionLimits;
import planbook.templates.contracts.schema.ContractsSheets.Contracts;
import planbook.templates.contracts.schema.ContractsSheets.Flexibilities;

/**
 * One offer's row of Contracts, and its rows of Flexibility.
 *
 * @param flexibilityRows a later row replaces an earlier one for the same revision
 */
record OfferRows(String name, Values terms, List<Values> flexibilityRows) {
  private static final int ANY_PERIOD = -1;

  private record RevisionKey(int madeIn, int ahead) {}

  void check(Findings findings) {
    for (Values row : flexibilityRows) {
      if (isZeroLeadTime() && row.find(Flexibilities.AHEAD).orElse(0.0) > 0) {
        refuse(row, Flexibilities.UP, findings);
        refuse(row, Flexibilities.DOWN, findings);
      }
    }
  }

  private void refuse(Values row, Field<Double> share, Findings findings) {
    row.find(share)
        .filter(value -> value > 0)
        .ifPresent(
            value ->
                findings.problem(
                    row.at(share),
                    "%s %s is for a later period, but under %s only the order can change; remove this row, or make %s rolling"
                        .formatted(
                            share.name(),
                            share.type().show(value),
                            name,
                            terms.at(Contracts.KIND))));
  }

  /** Notes the rows for a revision that would come after the contract's end. */
  void noteUnused(int lastPeriod, String item, Findings findings) {
    for (Values row : flexibilityRows) {
      row.find(Flexibilities.MADE_IN)
          .filter(madeIn -> madeIn + row.get(Flexibilities.AHEAD) > lastPeriod)
          .ifPresent(
              madeIn ->
                  findings.note(
                      row.at(Flexibilities.MADE_IN),
                      "This row has no effect%s: Made in plus Periods ahead is after the last period, %s."
                          .formatted(Item.forName(item), lastPeriod)));
    }
  }

  private boolean isZeroLeadTime() {
    return terms.find(Contracts.KIND).filter(Contracts.ZERO_LEAD_TIME::equals).isPresent();
  }

  /** Builds the offer. The rows must have no problems. */
  Offer offer(int currentPeriod) {
    RevisionLimits usual = new RevisionLimits(terms.get(Contracts.UP), terms.get(Contracts.DOWN));
    Map<RevisionKey, RevisionLimits> listed = new HashMap<>();
    for (Values row : flexibilityRows) {
      listed.put(
          new RevisionKey(
              row.find(Flexibilities.MADE_IN).map(Double::intValue).orElse(ANY_PERIOD),
              row.get(Flexibilities.AHEAD).intValue()),
          new RevisionLimits(row.get(Flexibilities.UP), row.get(Flexibilities.DOWN)));
    }
    return new Offer(
        name,
        isZeroLeadTime() ? Offer.Kind.ZERO_LEAD_TIME : Offer.Kind.ROLLING,
        terms.get(Contracts.PRICE),
        terms.get(Contracts.FIXED_FEE),
        (madeIn, period) ->
            listed.getOrDefault(
                new RevisionKey(currentPeriod + madeIn, period - madeIn),
                listed.getOrDefault(new RevisionKey(ANY_PERIOD, period - madeIn), usual)));
  }
}
