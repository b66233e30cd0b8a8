package planbook.templates.copacking.report.plan;

import java.util.List;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.models.copacking.result.WeeklyPlan;
import planbook.templates.copacking.input.Labels;

/** The plan with products down and weeks across. */
public final class GridSheet {
  public static final String NAME = "Grid";

  private GridSheet() {}

  public static Sheet of(WeeklyPlan plan, Labels labels) {
    return new SheetBuilder<>(NAME, List.of(0)).text("Product", labels::product).build();
  }
}
