package planbook.templates.copacking.report.overview;

import java.util.List;
import planbook.templates.copacking.schema.CopackingSheets.Forecast;
import planbook.templates.copacking.schema.CopackingSheets.Orders;
import planbook.templates.copacking.schema.ReadBackSheets;
import planbook.templates.model.Overview;

/** The steps of a week, with what is done and what to do. */
final class WeekSteps {
  static final String RELEASE = "release";
  static final String CLOSE = "advance";

  private static final Overview.Action SOLVE =
      new Overview.Action("plan", "Solve: Plan the coming weeks");
  private static final Overview.Action SOLVE_AGAIN = new Overview.Action("plan", "Solve again");
  private static final Overview.Action REVIEW = new Overview.Action(RELEASE, "Review and release");
  private static final Overview.Action CLOSE_WEEK = new Overview.Action(CLOSE, "Close this week");

  /** Planbook cannot see the end of a review or of the orders, so the task after each ends it. */
  enum Stage {
    PASTE,
    PLAN,
    REVIEW,
    RELEASE,
    COMPLETE,
    CLOSE
  }

  private final Stage next;
  private final boolean planned;
  private final boolean sound;

  WeekSteps(Stage next, boolean planned, boolean sound) {
    this.sound = sound;
    this.next = next;
    this.planned = planned;
  }

  /** The first stage that is not done. */
  static Stage next(WeekFacts facts, WrittenPlan plan) {
    if (plan.isReleased()) {
      return Stage.COMPLETE;
    }
    if (facts.model().isEmpty()) {
      return Stage.PASTE;
    }
    if (plan.isOfThisWeek()) {
      return plan.isOutdated() || plan.hasOpenLine() ? Stage.PLAN : Stage.REVIEW;
    }
    return !plan.exists() || facts.hasNewForecast() ? Stage.PLAN : Stage.PASTE;
  }

  List<Overview.Step> all() {
    Overview.Action solve = planned ? SOLVE_AGAIN : SOLVE;
    boolean released = next == Stage.COMPLETE;
    return List.of(
        step(
            Stage.PASTE,
            "Paste",
            "Paste the forecast and orders",
            sound
                ? "Paste this week's forecast on Forecast, and the orders so far on Orders."
                : "The input is not ready yet. In a new workbook, the sheet Guide says what to fill"
                    + " in. Otherwise correct the problems that are listed.",
            Forecast.SHEET.name(),
            solve),
        planned && !released
            ? step(
                Stage.PLAN,
                "Plan",
                "Plan the coming weeks",
                "Solve again to bring the plan up to date. Your overrules hold.",
                "",
                solve,
                REVIEW)
            : step(
                Stage.PLAN,
                "Plan",
                "Plan the coming weeks",
                "Planbook works out what to order from which site, and when.",
                "",
                solve),
        step(
            Stage.REVIEW,
            "Review",
            "Review and overrule",
            "Go through the exceptions. To overrule a line, type its Quantity or Site on Plan; 0"
                + " drops it.",
            ReadBackSheets.PLAN.name(),
            REVIEW,
            solve),
        released
            ? step(
                Stage.RELEASE,
                "Release",
                "Release this week's orders",
                "The orders are firm. Releasing again adds nothing, and gives you each site's order"
                    + " file once more.",
                "",
                REVIEW)
            : step(
                Stage.RELEASE,
                "Release",
                "Release this week's orders",
                "This makes the week's orders firm, and gives you an order file for each site.",
                "",
                REVIEW),
        step(
            Stage.COMPLETE,
            "Orders",
            "Complete the week's orders",
            "When the week is over, make sure that Orders has all that customers ordered for it.",
            Orders.SHEET.name(),
            CLOSE_WEEK),
        step(
            Stage.CLOSE,
            "Close",
            "Close the week",
            "This books the week's arrivals and orders, and moves on to the next week.",
            "",
            CLOSE_WEEK));
  }

  private Overview.Step step(
      Stage stage,
      String label,
      String title,
      String text,
      String sheet,
      Overview.Action... actions) {
    Overview.State state =
        stage == next
            ? Overview.State.NEXT
            : stage.compareTo(next) < 0 ? Overview.State.DONE : Overview.State.LATER;
    return new Overview.Step(label, title, state, text, sheet, List.of(actions));
  }
}
