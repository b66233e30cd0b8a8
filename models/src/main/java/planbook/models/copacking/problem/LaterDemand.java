package planbook.models.copacking.problem;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Product;

/** The demand of the weeks after a plan's last. */
public final class LaterDemand {
  /**
   * A plan that carries on looks this far past its end, and further only for a longer safety time.
   */
  private static final int WEEKS = 6;

  private static final int WEEKS_AVERAGED = 4;

  private final double[][] announced;
  private final int planWeeks;

  /** The weeks for which demand is known, from the current one. */
  private final int known;

  /**
   * @param weeks how many to give after the plan's own
   */
  public LaterDemand(CopackingInput input, int planWeeks, int weeks) {
    this.planWeeks = planWeeks;
    announced = input.demand(planWeeks + weeks);
    int forecastEnd = input.forecastEnd().orElse(-1);
    known =
        forecastEnd < 0
            ? (input.isLearned() ? planWeeks : 0)
            : Math.min(planWeeks + weeks, forecastEnd + 1);
  }

  /** How far the input's plans look past their end. */
  public static int weeks(CopackingInput input) {
    return input.rules().carriesOn()
        ? Math.max(WEEKS, input.products().stream().mapToInt(Product::safetyTime).max().orElse(0))
        : 0;
  }

  /**
   * A forecast that ends within the plan says too little of the weeks after it to make anything for
   * them.
   */
  boolean isKnown() {
    return known >= planWeeks;
  }

  /** Past the forecast's end, demand goes on at the mean of the last weeks before it. */
  public double[] of(int product, IntToDoubleFunction plannedDemand) {
    double[] demand = announced[product].clone();
    IntStream.range(0, planWeeks).forEach(week -> demand[week] = plannedDemand.applyAsDouble(week));
    double mean =
        Math.floor(
            Arrays.stream(demand, Math.max(0, known - WEEKS_AVERAGED), known).average().orElse(0));
    return IntStream.range(planWeeks, demand.length)
        .mapToDouble(week -> week < known ? demand[week] : Math.max(demand[week], mean))
        .toArray();
  }

  /** The weeks from the current one for which there is a forecast. */
  public int knownWeeks() {
    return known;
  }
}
