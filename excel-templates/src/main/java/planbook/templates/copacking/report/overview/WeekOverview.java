package planbook.templates.copacking.report.overview;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import planbook.io.cells.BadInputException;
import planbook.io.schema.CalendarWeek;
import planbook.io.tables.Input;
import planbook.templates.copacking.report.cycle.OrderCompleteness;
import planbook.templates.copacking.schema.CopackingSettings;
import planbook.templates.copacking.schema.CopackingSheets.Keys;
import planbook.templates.model.Overview;
import planbook.templates.model.Words;

/** Where the planner's week stands. */
public final class WeekOverview {
  private WeekOverview() {}

  /** The input may have problems, which stay among its findings. */
  public static Overview of(Input input) throws BadInputException {
    Optional<CalendarWeek> now = input.settings().find(CopackingSettings.CURRENT_WEEK);
    if (now.isEmpty()) {
      return new Overview(
          "This week",
          new WeekSteps(WeekSteps.Stage.PASTE, false, false).all(),
          List.of(),
          List.of(),
          List.of(),
          products(List.of()));
    }
    WeekFacts facts = new WeekFacts(input, now.get());
    WrittenPlan plan = new WrittenPlan(input, facts);
    String title =
        (now.get().style() == CalendarWeek.Style.DATE ? "Week of " : "Week ") + now.get().label();
    List<Overview.Step> steps =
        new WeekSteps(WeekSteps.next(facts, plan), plan.isOfThisWeek(), facts.model().isPresent())
            .all();
    if (!plan.isOfThisWeek()) {
      return new Overview(
          title, steps, plan.warnings(), List.of(), List.of(closing(facts)), products(List.of()));
    }
    WeekListings listings = new WeekListings(input, facts, plan);
    List<Overview.Listing> both =
        plan.isReadable()
            ? List.of(listings.exceptions(), listings.orders())
            : List.of(listings.exceptions());
    return new Overview(
        title,
        steps,
        plan.warnings(),
        both,
        plan.isReadable()
            ? List.of(
                release(facts, plan, List.of(listings.orders(), listings.exceptions())),
                closing(facts))
            : List.of(closing(facts)),
        products(new ProductDetails(input, facts, plan, listings).all()));
  }

  private static Overview.Items products(List<Overview.Item> all) {
    return new Overview.Items(
        Stream.concat(Stream.of(Keys.PRODUCT.name()), Keys.PRODUCT.aliases().stream()).toList(),
        all);
  }

  private static Overview.Review release(
      WeekFacts facts, WrittenPlan plan, List<Overview.Listing> listings) {
    List<PlanLine> pending = plan.pending();
    return pending.isEmpty()
        ? new Overview.Review(
            WeekSteps.RELEASE,
            "Plan has no new orders for "
                + facts.week(0)
                + ". Each site's order file is written with those that are firm.",
            listings,
            "Write the order files")
        : new Overview.Review(
            WeekSteps.RELEASE,
            "This makes "
                + WeekListings.total(pending)
                + " firm for "
                + facts.week(0)
                + ", just as they are listed here.",
            listings,
            "Release " + Words.count(pending.size(), "order"));
  }

  private static Overview.Review closing(WeekFacts facts) {
    DoubleSummaryStatistics orders = facts.orders();
    String booked =
        orders.getCount() == 0
            ? "Orders has nothing for "
                + facts.week(0)
                + ", so the week is booked without any sales."
            : "This books "
                + WeekListings.total(orders)
                + " from the sheet Orders as the sales of "
                + facts.week(0)
                + ".";
    return new Overview.Review(
        WeekSteps.CLOSE,
        booked
            + facts.model().flatMap(OrderCompleteness::warning).map(text -> " " + text).orElse("")
            + " It updates the stock and moves on to "
            + facts.week(1)
            + ". If an order is still missing, add it first.",
        List.of(),
        "Book " + Words.count((double) orders.getCount(), "order") + " and close");
  }
}
