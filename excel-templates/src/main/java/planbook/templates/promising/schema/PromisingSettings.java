package planbook.templates.promising.schema;

import java.util.ArrayList;
import java.util.List;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.schema.Types;

/** The settings of a promising workbook. */
public final class PromisingSettings {
  public static final String NO_NESTING = "none";
  public static final String HIGHEST_SCORE = "highest score";
  public static final int MAX_CUSTOMERS = 2000;
  public static final int MAX_WEEKS = 520;
  private static final String POINTS = "score points per unit and week";

  public static final Field<CalendarWeek> CURRENT_WEEK =
      Field.of(
          "Current week",
          Types.week(),
          "The first week that can still be promised. Results write weeks the same way.");
  public static final Field<Double> ACCURACY_WEIGHT =
      weight("Accuracy", "unbiased forecasts count");
  public static final Field<Double> LEAD_TIME_WEIGHT = weight("Lead time", "ordering early counts");
  public static final Field<Double> PROFIT_WEIGHT = weight("Profit", "profit counts");
  public static final Field<Double> SEGMENTS =
      Field.of(
              "Segments",
              Types.whole(1, MAX_CUSTOMERS),
              "How many groups of customers share allocations. Blank is one per customer.")
          .optional();
  public static final Field<String> NESTING =
      Field.of(
              "Nesting",
              Types.choice("down", NO_NESTING),
              "Down lets orders use the allocations of lower segments; none keeps each to its own.")
          .byDefault("down");
  public static final Field<Double> UPWARD_NESTING =
      Field.of(
              "Upward nesting",
              Types.whole(0, MAX_CUSTOMERS),
              "How many higher segments an order may use as well, with Nesting down.")
          .byDefault(0.0);
  public static final Field<Double> HISTORY_WEEKS =
      Field.of(
              "History weeks",
              Types.whole(0, MAX_WEEKS),
              "How far back forecasts and orders count in a customer's score.")
          .in("weeks")
          .byDefault(30.0);
  public static final Field<Double> EARLY_COST =
      Field.of(
              "Early cost",
              Types.number().atMost(1e6),
              "For holding supply until a later due week. Scores run from 0 to 1.")
          .in(POINTS)
          .byDefault(0.001);
  public static final Field<Double> LATE_COST =
      Field.of(
              "Late cost",
              Types.number().atMost(1e6),
              "For serving a due week from later supply. Scores run from 0 to 1.")
          .in(POINTS)
          .byDefault(0.01);
  public static final Field<Double> MAX_WEEKS_LATE =
      Field.of(
              "Max weeks late",
              Types.whole(0, 9999),
              "What cannot be delivered within this long after its due week is lost. Blank is no"
                  + " limit.")
          .in("weeks")
          .optional();
  public static final Field<String> CONSUMPTION_ORDER =
      Field.of(
              "Consumption order",
              Types.choice("own first", HIGHEST_SCORE),
              "Own first takes on-time supply, from the customer's own segment outwards. Highest"
                  + " score takes from the highest segment that it may use.")
          .byDefault("own first");
  public static final Field<CalendarWeek> BACKTEST_FROM =
      Field.of(
              "Backtest from",
              Types.week(),
              "The first due week that counts when you replay the past, tune the rules or rank"
                  + " contract changes. Blank leaves History weeks for the first scores, if the"
                  + " history is long enough.")
          .optional();
  public static final Field<CalendarWeek> BACKTEST_TO =
      Field.of(
              "Backtest to",
              Types.week(),
              "The last due week that they count. Blank is the last one before Current week.")
          .optional();
  public static final Field<Double> EXTRA_LEAD_TIME =
      Field.of(
              "Extra lead time",
              Types.whole(1, 52),
              "For ranking contract changes: how much earlier each customer would order.")
          .in("weeks")
          .byDefault(1.0);

  /** Those that Parameters may set for one product. */
  static final List<Field<?>> RULES =
      List.of(
          ACCURACY_WEIGHT,
          LEAD_TIME_WEIGHT,
          PROFIT_WEIGHT,
          SEGMENTS,
          NESTING,
          UPWARD_NESTING,
          HISTORY_WEEKS,
          EARLY_COST,
          LATE_COST,
          MAX_WEEKS_LATE,
          CONSUMPTION_ORDER);

  private PromisingSettings() {}

  private static Field<Double> weight(String criterion, String what) {
    return Field.of(
            criterion + " weight",
            Types.share(1),
            "How much " + what + " in a score. Blank weights share what the others leave of 100%.")
        .optional();
  }

  public static List<Field<?>> all() {
    List<Field<?>> all = new ArrayList<>(List.of(CURRENT_WEEK));
    all.addAll(RULES);
    all.addAll(List.of(BACKTEST_FROM, BACKTEST_TO, EXTRA_LEAD_TIME));
    return all;
  }
}
