package planbook.templates.copacking.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Findings;
import planbook.io.cells.Problem;
import planbook.io.tables.Input;
import planbook.io.tables.Values;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Overrule;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.input.Release;
import planbook.templates.copacking.schema.CopackingSheets.Released;
import planbook.templates.model.Words;

/** Checks the planner's own lines against the input, and maps them to overrules. */
final class OverruleMapping {
  /**
   * A line as it stands on Plan.
   *
   * @param isNew whether it was typed since the last solve
   */
  record Typed(
      String site, double quantity, boolean isNew, CellAddress siteAt, CellAddress quantityAt) {}

  private final CopackingInput model;
  private final Findings findings;
  private final Labels labels;
  private final ResultNames names;
  private final ReleasedRows released;
  private final List<Problem> clashes = new ArrayList<>();

  OverruleMapping(Input input, CopackingInput model, ResultNames names, ReleasedRows released) {
    this.model = model;
    this.names = names;
    this.released = released;
    findings = input.findings();
    labels = new Labels(input);
  }

  /** Empty if the line has a problem, or no longer counts. */
  Optional<Overrule> of(WrittenLine written, Typed typed) {
    int product = names.products().find(written.product()).orElse(-1);
    if (product < 0) {
      findings.note(
          CellAddress.wholeSheet(typed.quantityAt.sheet()),
          written.product() + " is no longer in Products, so its overrule is gone.");
      return Optional.empty();
    }
    Product made = model.products().get(product);
    Optional<Integer> site = names.sites().find(typed.site);
    if (Math.abs(typed.quantity - Math.rint(typed.quantity)) > 1e-6) {
      findings.problem(
          typed.quantityAt,
          "Quantity " + Words.number(typed.quantity) + " is no whole number of units; round it");
    } else if (typed.quantity > 0 && site.isEmpty()) {
      findings.problem(
          typed.siteAt,
          typed.site.isEmpty()
              ? "Site is blank; enter the site that is to make " + made.name()
              : "Site "
                  + typed.site
                  + " is not in Sites"
                  + names.sites().advice(typed.site, "choose another site"));
    } else if (typed.quantity > 0 && made.rateAt(site.orElseThrow()).isEmpty()) {
      findings.problem(typed.siteAt, noRate(made.name(), typed.site));
    } else {
      Week week = model.currentWeek().plus(written.week());
      Release line =
          new Release(
              product,
              site.orElse(made.usualRate().map(Rate::site).orElse(0)),
              week,
              Math.rint(typed.quantity));
      Release replaced =
          new Release(
              product,
              names.sites().find(written.solverSite()).orElse(Product.NO_SITE),
              week,
              written.solverQuantity());
      return holds(line, typed)
          ? Optional.of(
              new Overrule(
                  line,
                  replaced,
                  typed.isNew,
                  typed.isNew ? OptionalDouble.empty() : written.overruleCost()))
          : Optional.empty();
    }
    return Optional.empty();
  }

  static String noRate(String product, String site) {
    return "Rates has no row for "
        + product
        + " at "
        + site
        + "; add one there or choose another site";
  }

  /** What a site has been told goes before Plan. */
  private boolean holds(Release line, Typed typed) {
    String which = labels.product(line.product()) + " in " + labels.weekText(line.week());
    Values firm = released.rowAgainst(line).orElse(null);
    if (firm == null) {
      LotNotes.brokenRule(model, line, labels)
          .ifPresent(
              text ->
                  findings.note(
                      typed.quantityAt,
                      text + " Your line for " + which + " is kept as you typed it."));
    } else if (typed.isNew) {
      clashes.add(
          new Problem(
              typed.quantityAt,
              labels.product(line.product())
                  + " is already released otherwise in "
                  + firm.at(Released.QUANTITY)
                  + "; enter on both sheets what the site has agreed to"));
    } else {
      findings.note(
          firm.at(Released.QUANTITY),
          "This row takes the place of your overrule of " + which + ".");
    }
    return firm == null;
  }

  /**
   * The new lines that differ from their rows on Released, where either may be the one that is
   * meant.
   */
  List<Problem> clashes() {
    return clashes;
  }
}
