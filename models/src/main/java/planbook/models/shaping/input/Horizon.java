package planbook.models.shaping.input;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Shortens or extends a portfolio to another number of weeks. */
public final class Horizon {
  /** Demand after the forecast's end is the mean of this many of its last weeks. */
  public static final int LAST_WEEKS = 4;

  private Horizon() {}

  /** In added weeks, supply equals the forecast's use. */
  public static Portfolio of(Portfolio given, int weeks) {
    List<Segment> segments =
        given.segments().stream().map(segment -> continued(segment, weeks)).toList();
    return suppliedFrom(
        new Portfolio(given.products(), given.components(), segments, weeks), given.weeks());
  }

  /** The same portfolio, with supply equal to the forecast's use from {@code firstWeek} on. */
  public static Portfolio suppliedFrom(Portfolio given, int firstWeek) {
    List<Component> components =
        given.components().stream()
            .map(
                each ->
                    new Component(
                        each.stock(),
                        each.holdingCost(),
                        Arrays.copyOf(each.supply(), given.weeks())))
            .toList();
    for (int week : IntStream.range(firstWeek, given.weeks()).toArray()) {
      double[] use = given.use(given.forecast(week));
      for (int component = 0; component < use.length; component++) {
        components.get(component).supply()[week] = use[component];
      }
    }
    return new Portfolio(given.products(), components, given.segments(), given.weeks());
  }

  private static Segment continued(Segment segment, int weeks) {
    int known = segment.forecast().length;
    double[] forecast = Arrays.copyOf(segment.forecast(), weeks);
    if (weeks > known) {
      double recent =
          Arrays.stream(segment.forecast(), Math.max(0, known - LAST_WEEKS), known)
              .average()
              .orElse(0);
      Arrays.fill(forecast, known, weeks, recent);
    }
    return new Segment(segment.customerType(), segment.product(), forecast);
  }
}
