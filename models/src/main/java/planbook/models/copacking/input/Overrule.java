package planbook.models.copacking.input;

import java.util.OptionalDouble;
import planbook.models.Week;

/**
 * A line that the planner has decided. With a quantity of 0, no site gets the product in that week.
 *
 * @param replaced the solver's line for that product and week, with a quantity of 0 if it had none
 * @param isNew whether it was typed since the last solve
 * @param cost as a solve has estimated it, if one has
 */
public record Overrule(Release line, Release replaced, boolean isNew, OptionalDouble cost) {
  public int product() {
    return line.product();
  }

  public Week week() {
    return line.week();
  }

  public Overrule withCost(double estimate) {
    return new Overrule(line, replaced, isNew, OptionalDouble.of(estimate));
  }
}
