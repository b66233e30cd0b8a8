package planbook.templates.shaping.report.shape;

import java.util.ArrayList;
import java.util.List;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.models.shaping.input.Action;
import planbook.models.shaping.problem.ActionShare;
import planbook.models.shaping.result.ShapingPlan;
import planbook.templates.shaping.input.Labels;

/** The offers that the plan expects to make after this week. */
public final class LaterOffersSheet {
  private record Row(int week, Action action, double share, Action.Move move) {}

  private LaterOffersSheet() {}

  public static Sheet of(ShapingPlan plan, Labels labels) {
    List<Row> rows = new ArrayList<>();
    for (int week = 1; week < plan.problem().weeks(); week++) {
      for (ActionShare use : plan.shaped().week(week).shares()) {
        Action action = plan.problem().actions().get(use.action());
        for (Action.Move move : OfferText.offered(action)) {
          rows.add(new Row(week, action, use.share(), move));
        }
      }
    }
    OfferText words = new OfferText(plan.problem(), labels);
    return new SheetBuilder<>("Later offers", rows)
        .value("Week", row -> labels.week(row.week()))
        .text("Customer type", row -> words.type(row.action()))
        .text("Product", row -> words.firstChoice(row.action()))
        .text("Offer", row -> labels.product(row.move().product()))
        .number("Discount", Format.PERCENT, row -> row.move().discount())
        .number("Share", Format.PERCENT, Row::share)
        .number("Expected take-up", Format.PERCENT, row -> row.move().share())
        .text("Action", row -> words.name(row.action(), row.move()))
        .remarks(
            List.of(
                "An outlook, not an instruction",
                "These offers suit the stock that is expected in each week. They will change with"
                    + " the demand that comes."))
        .build();
  }
}
