package planbook.templates.copacking.report.plan;

import java.util.List;
import planbook.templates.copacking.schema.ReadBackSheets;

/** The names of a plan's result sheets, for the tasks that come after it. */
public final class PlanResults {
  /** Those whose figures an edit or a new week makes stale. */
  public static final List<String> ALL =
      List.of(
          PlanKpis.SHEET,
          ExceptionsSheet.NAME,
          ReadBackSheets.PLAN.name(),
          GridSheet.NAME,
          ReadBackSheets.CAPACITY.name(),
          ReadBackSheets.PROJECTED_STOCK.name(),
          StockSheets.BY_WEEK,
          ShortagesSheet.NAME,
          ChangesSheet.NAME,
          MaterialResults.ORDERS,
          MaterialResults.EXPEDITE,
          MaterialResults.STOCK,
          LearnedSheets.DEMAND);

  /** Those that tell what the planner has typed on Plan. */
  public static final List<String> READ_FOR_EDITS =
      List.of(
          PlanKpis.SHEET,
          ReadBackSheets.PLAN.name(),
          ReadBackSheets.LAST_PLAN.name(),
          ReadBackSheets.CAPACITY.name(),
          ReadBackSheets.PROJECTED_STOCK.name());

  private PlanResults() {}
}
