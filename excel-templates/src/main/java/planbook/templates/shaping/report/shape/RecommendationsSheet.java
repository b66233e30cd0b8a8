package planbook.templates.shaping.report.shape;

import java.util.List;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.models.shaping.input.Action;
import planbook.models.shaping.result.Recommendation;
import planbook.models.shaping.result.ShapingPlan;
import planbook.templates.shaping.input.Labels;

/** This week's offers, for the sales team. */
public final class RecommendationsSheet {
  /** One offered product. Those that are offered together share the gain by their take-up. */
  private record Row(Recommendation of, Action.Move move) {
    Action action() {
      return of.action();
    }

    double part() {
      List<Action.Move> offered = OfferText.offered(action());
      double all = offered.stream().mapToDouble(Action.Move::share).sum();
      return all == 0 ? 1.0 / offered.size() : move.share() / all;
    }
  }

  private RecommendationsSheet() {}

  public static Sheet of(ShapingPlan plan, Labels labels) {
    OfferText words = new OfferText(plan.problem(), labels);
    OfferReasons reasons = new OfferReasons(plan, labels);
    List<Row> rows =
        plan.recommendations().stream()
            .flatMap(
                each -> OfferText.offered(each.action()).stream().map(move -> new Row(each, move)))
            .toList();
    return new SheetBuilder<>("Recommendations", rows)
        .text("Customer type", row -> words.type(row.action()))
        .text("Product", row -> words.firstChoice(row.action()))
        .text("Offer", row -> labels.product(row.move().product()))
        .number("Discount", Format.PERCENT, row -> row.move().discount())
        .number("Share", Format.PERCENT, row -> row.of().share())
        .number("Expected take-up", Format.PERCENT, row -> row.move().share())
        .number("Expected units", Format.DECIMAL, row -> row.of().customers() * row.move().share())
        .number("Expected gain", Format.DECIMAL, row -> row.part() * row.of().gain())
        .number(
            "Offer price",
            Format.DECIMAL,
            row ->
                plan.problem().product(row.move().product()).price() * (1 - row.move().discount()))
        .text("Action", row -> words.name(row.action(), row.move()))
        .paragraph("What to do", row -> words.instruction(row.of()))
        .text("Why", row -> reasons.of(row.action(), row.move()))
        .remarks(
            rows.isEmpty()
                ? List.of("No offers for " + labels.weekText(0), "Sell as usual this week.")
                : List.of(
                    "Offers for " + labels.weekText(0),
                    "When a customer of this type asks for Product, put Offer to them at the"
                        + " discount. Do so for this Share of them, and make each customer one"
                        + " offer only.",
                    "Expected take-up is how many of those will accept; the others keep their first"
                        + " choice.  Expected units is what that comes to, if demand is as"
                        + " forecast.",
                    "Expected gain is after the discount, and includes what the stock is worth to"
                        + " later weeks."))
        .build();
  }
}
