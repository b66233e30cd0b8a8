package planbook.templates.model;

import java.time.Duration;
import planbook.io.schema.Field;
import planbook.io.schema.Types;
import planbook.io.tables.Settings;
import planbook.models.SolveLimits;

/** The two settings that end the search of a model that proves a gap. */
public record SearchSettings(Field<Double> targetGap, Field<Double> timeLimit) {
  /** The help says what the gap is measured on, and the result is what the search finds. */
  public static SearchSettings of(String gapHelp, double usualGap, String result) {
    return new SearchSettings(
        Field.of("Target gap", Types.share(1), gapHelp).byDefault(usualGap),
        Field.of(
                "Time limit",
                Types.number().positive().atMost(604_800),
                "The search for a "
                    + result
                    + " ends after this many seconds, with the best so far.")
            .in("seconds")
            .byDefault(60.0));
  }

  public SolveLimits limits(Settings settings) {
    return new SolveLimits(
        settings.get(targetGap),
        Duration.ofMillis((long) Math.ceil(1000 * settings.get(timeLimit))),
        settings.get(CommonSettings.SEED).longValue());
  }
}
