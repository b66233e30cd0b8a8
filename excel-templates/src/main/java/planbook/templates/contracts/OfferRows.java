package planbook.templates.contracts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import planbook.io.cells.Findings;
import planbook.io.schema.Field;
import planbook.io.tables.Values;
import planbook.models.contracts.Allowance;
import planbook.models.contracts.Offer;
import planbook.templates.contracts.ContractsSheets.Allowances;
import planbook.templates.contracts.ContractsSheets.Contracts;

/**
 * One offer's row of Contracts, and its rows of Flexibility.
 *
 * @param allowances a later row replaces an earlier one for the same revision
 */
record OfferRows(String name, Values terms, List<Values> allowances) {
  private static final int ANY_PERIOD = -1;

  private record Revision(int madeIn, int ahead) {}

  void check(Findings findings) {
    for (Values row : allowances) {
      if (isZeroLeadTime() && row.find(Allowances.AHEAD).orElse(0.0) > 0) {
        refuse(row, Allowances.UP, findings);
        refuse(row, Allowances.DOWN, findings);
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
    for (Values row : allowances) {
      row.find(Allowances.MADE_IN)
          .filter(madeIn -> madeIn + row.get(Allowances.AHEAD) > lastPeriod)
          .ifPresent(
              madeIn ->
                  findings.note(
                      row.at(Allowances.MADE_IN),
                      "This row has no effect%s: Made in plus Periods ahead is after the last period, %s."
                          .formatted(Item.forName(item), lastPeriod)));
    }
  }

  private boolean isZeroLeadTime() {
    return terms.find(Contracts.KIND).filter(Contracts.ZERO_LEAD_TIME::equals).isPresent();
  }

  /** For rows without problems. */
  Offer offer(int currentPeriod) {
    Allowance usual = new Allowance(terms.get(Contracts.UP), terms.get(Contracts.DOWN));
    Map<Revision, Allowance> listed = new HashMap<>();
    for (Values row : allowances) {
      listed.put(
          new Revision(
              row.find(Allowances.MADE_IN).map(Double::intValue).orElse(ANY_PERIOD),
              row.get(Allowances.AHEAD).intValue()),
          new Allowance(row.get(Allowances.UP), row.get(Allowances.DOWN)));
    }
    return new Offer(
        name,
        isZeroLeadTime() ? Offer.Kind.ZERO_LEAD_TIME : Offer.Kind.ROLLING,
        terms.get(Contracts.PRICE),
        terms.get(Contracts.FIXED_FEE),
        (madeIn, period) ->
            listed.getOrDefault(
                new Revision(currentPeriod + madeIn, period - madeIn),
                listed.getOrDefault(new Revision(ANY_PERIOD, period - madeIn), usual)));
  }
}
