package planbook.templates.copacking.report.overview;

import planbook.io.cells.BadInputException;
import planbook.io.tables.Input;
import planbook.templates.copacking.input.Labels;
import planbook.templates.model.Overview;

/** Where the planner's week stands. */
public final class WeekOverview {
  private WeekOverview() {}

  public static Overview of(Input input) throws BadInputException {
    return new Overview(new Labels(input).weekText(0));
  }
}
