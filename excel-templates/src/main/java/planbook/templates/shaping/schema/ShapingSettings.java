package planbook.templates.shaping.schema;

import java.util.List;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.schema.NumberType;
import planbook.io.schema.Types;
import planbook.io.tables.Settings;
import planbook.templates.model.CommonSettings;

/** The settings of a demand shaping workbook. */
public final class ShapingSettings {
  public static final String YES = "yes";
  public static final String NO = "no";
  public static final String AFTER = "after demand";
  private static final String BEFORE = "before demand";

  public static final Field<CalendarWeek> CURRENT_WEEK =
      Field.of(
          "Current week",
          Types.week(),
          "The week to recommend offers for. Estimating how customers choose does not need it.");
  public static final Field<Double> SUBSTITUTION_RATE =
      Field.of(
              "Substitution rate",
              Types.share(1),
              "Scales the take-up of every offer. Lower it to be cautious; at 0, nobody switches.")
          .byDefault(1.0);
  public static final Field<Double> DEMAND_CV =
      Field.of(
              "Demand CV",
              Types.share(1),
              "The standard deviation of a product's weekly demand, as a share of its forecast.")
          .byDefault(0.15);
  public static final Field<Double> DEMAND_CORRELATION =
      Field.of(
              "Demand correlation",
              new NumberType(-1, 1, false, false, false),
              "Between the forecast errors of any two products. Below 0, they partly cancel.")
          .byDefault(0.0);
  public static final Field<Double> VOLATILITY_DRIFT =
      Field.of(
              "Volatility drift",
              Types.share(1),
              "The standard deviation of the weekly change in Demand CV, as a share of Demand CV.")
          .byDefault(0.0);
  public static final Field<Double> DISCOUNT_RATE =
      Field.of(
              "Discount rate",
              Types.share(1),
              "How much less each week counts than the one before, when offers are weighed.")
          .byDefault(0.05);
  public static final Field<String> ACTION_TIMING =
      Field.of(
              "Action timing",
              Types.choice(BEFORE, AFTER),
              "Whether a week's offers are chosen before or after its demand is seen.")
          .byDefault(BEFORE);
  public static final Field<Double> DRAWS =
      Field.of(
              "Draws",
              Types.whole(10, 10_000),
              "Simulated tastes for each customer in the fit. More are slower and more precise.")
          .byDefault(600.0);
  public static final Field<Double> CLASSES =
      Field.of(
              "Classes",
              Types.whole(1, 6),
              "How many groups with different tastes to look for within each customer type.")
          .byDefault(1.0);
  public static final Field<String> OUTSIDE_OPTION =
      Field.of(
              "Outside option",
              Types.choice(YES, NO),
              "With yes, a choice in which nothing is chosen is a customer who walked away.")
          .byDefault(NO);
  public static final Field<String> PRICE_ATTRIBUTE =
      Field.of("Price attribute", Types.text(), "The attribute that a discount lowers.")
          .byDefault("Price");
  public static final Field<Double> SIMULATION_WEEKS =
      Field.of("Simulation weeks", Types.whole(1, 104), "The length of each run of the simulation.")
          .in("weeks")
          .byDefault(30.0);
  public static final Field<Double> SIMULATION_RUNS =
      Field.of(
              "Simulation runs",
              Types.whole(2, 1000),
              "How often the simulation plays each policy. Four times as many halve the intervals.")
          .byDefault(15.0);
  public static final Field<String> SIMULATION_GRID =
      Field.of(
              "Simulation grid",
              Types.choice(YES, NO),
              "Whether the simulation also tries other demand CVs and substitution rates, which"
                  + " takes about 25 times as long.")
          .byDefault(YES);

  public static final List<Field<?>> OF_THE_FIT = List.of(DRAWS, CLASSES, OUTSIDE_OPTION);
  public static final List<Field<?>> ALL =
      List.of(
          CURRENT_WEEK,
          SUBSTITUTION_RATE,
          DEMAND_CV,
          DEMAND_CORRELATION,
          VOLATILITY_DRIFT,
          DISCOUNT_RATE,
          ACTION_TIMING,
          DRAWS,
          CLASSES,
          OUTSIDE_OPTION,
          PRICE_ATTRIBUTE,
          SIMULATION_WEEKS,
          SIMULATION_RUNS,
          SIMULATION_GRID);

  private ShapingSettings() {}

  public static long seed(Settings settings) {
    return settings.get(CommonSettings.SEED).longValue();
  }
}
