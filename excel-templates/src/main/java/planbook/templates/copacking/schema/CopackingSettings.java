package planbook.templates.copacking.schema;

import java.util.List;
import planbook.io.schema.CalendarWeek;
import planbook.io.schema.Field;
import planbook.io.schema.Types;
import planbook.templates.model.SearchSettings;

/** The settings of a co-packing workbook. */
public final class CopackingSettings {
  public static final String FIXED = "fixed";
  public static final String MAXIMUM_FORECAST = "maximum forecast";
  public static final String NEWSVENDOR = "newsvendor";
  public static final String LEARNED = "learned";
  public static final String CARRY_ON = "carry on";
  public static final int USUAL_HISTORY_WEEKS = 104;

  public static final Field<CalendarWeek> CURRENT_WEEK =
      Field.of(
          "Current week",
          Types.week(),
          "The first week that can still be released. Results write weeks the same way.");
  public static final Field<Double> HORIZON =
      Field.of(
              "Horizon weeks",
              Types.whole(1, 104),
              "How many weeks of releases to plan at the fastest site.")
          .in("weeks")
          .alsoCalled("Horizon")
          .byDefault(12.0);
  public static final Field<Double> REALLOCATION_COST =
      Field.of(
              "Reallocation cost",
              Types.number(),
              "Due whenever a release goes to another site than the product's last one.")
          .in("money per move")
          .byDefault(0.0);
  public static final Field<String> ALLOCATION =
      Field.of(
              "Allocation",
              Types.choice("free", FIXED),
              "Free lets products move between sites; fixed keeps each at its current site.")
          .byDefault("free");
  public static final Field<String> DEMAND_BASIS =
      Field.of(
              "Demand basis",
              Types.choice(MAXIMUM_FORECAST, NEWSVENDOR, LEARNED),
              "Learned plans for the demand that your history suggests, with buffers where they"
                  + " pay. The others plan for the larger of forecast and orders, or for the"
                  + " newsvendor quantity around it.")
          .byDefault(MAXIMUM_FORECAST);
  public static final Field<Double> FORECAST_FACTOR =
      Field.of(
              "Forecast factor",
              Types.number().atMost(10),
              "Newsvendor only: scales expected demand; 0.9 lowers it by a tenth.")
          .byDefault(1.0);
  public static final Field<Double> OVERAGE_FACTOR =
      Field.of(
              "Overage factor",
              Types.number().positive().atMost(1000),
              "Newsvendor only: scales the excess cost; higher plans less.")
          .byDefault(1.0);
  public static final Field<Double> SAFETY_SHORTFALL_SHARE =
      Field.of(
              "Safety shortfall share",
              Types.share(1),
              "The share of the lost sale cost that is due per unit and week below the safety"
                  + " stock.")
          .byDefault(0.1);
  public static final SearchSettings SEARCH =
      SearchSettings.of(
          "The solve ends once the plan is proven this close to the best possible one.",
          0.0025,
          "plan");
  public static final Field<String> SEARCH_EFFORT =
      Field.of(
              "Search effort",
              Types.choice("quick", "normal", "thorough"),
              "How long to go on when the first plan misses Target gap. Blank is normal for a plan,"
                  + " and quick for the many plans of a backtest or tender.")
          .optional();
  public static final Field<CalendarWeek> BACKTEST_FROM =
      Field.of(
              "Backtest from",
              Types.week(),
              "The first week of a backtest or tender. Blank is Current week, or the first kept"
                  + " week for a backtest of the past.")
          .optional();
  public static final Field<CalendarWeek> BACKTEST_TO =
      Field.of(
              "Backtest to",
              Types.week(),
              "The last week of a backtest or tender, whose orders must be final. For a backtest,"
                  + " blank is the last week that was closed.")
          .optional();
  public static final Field<Double> WARM_UP_WEEKS =
      Field.of(
              "Warm-up weeks",
              Types.whole(0, 104),
              "The first weeks of a backtest or tender, which do not count.")
          .in("weeks")
          .byDefault(2.0);
  public static final Field<Double> HISTORY_WEEKS =
      Field.of(
              "History weeks",
              Types.whole(0, 520),
              "How many past weeks Planbook keeps on its own sheets. Blank is "
                  + USUAL_HISTORY_WEEKS
                  + ". With 0 it keeps none, and removes what was kept.")
          .in("weeks")
          .optional();

  public static final Field<Double> FROZEN_WEEKS =
      Field.of(
              "Frozen weeks",
              Types.whole(0, 104),
              "In this many weeks from the current one, a solve keeps the last plan as it is. You"
                  + " can still overrule it. Blank is none.")
          .in("weeks")
          .optional();
  public static final Field<Double> CHANGE_COST =
      Field.of(
              "Change cost",
              Types.number(),
              "What it is worth to you not to change a line of the last plan. A line changes only"
                  + " if that saves more. Blank is 0.")
          .in("money per line")
          .optional();
  public static final Field<Double> CHANGE_COST_WEEKS =
      Field.of(
              "Change cost weeks",
              Types.whole(1, 104),
              "Change cost is due in this many weeks from the current one. Blank is all weeks.")
          .in("weeks")
          .optional();
  public static final Field<String> HORIZON_END =
      Field.of(
              "Horizon end",
              Types.choice(CARRY_ON, "run down"),
              "With carry on, the plan ends with the stock that later demand needs. With run down"
                  + " or a blank, it assumes that nothing is sold afterwards.")
          .optional();

  public static final List<Field<?>> ALL =
      List.of(
          CURRENT_WEEK,
          HORIZON,
          REALLOCATION_COST,
          ALLOCATION,
          DEMAND_BASIS,
          FORECAST_FACTOR,
          OVERAGE_FACTOR,
          SAFETY_SHORTFALL_SHARE,
          SEARCH.targetGap(),
          SEARCH.timeLimit(),
          SEARCH_EFFORT,
          BACKTEST_FROM,
          BACKTEST_TO,
          WARM_UP_WEEKS,
          HISTORY_WEEKS,
          FROZEN_WEEKS,
          CHANGE_COST,
          CHANGE_COST_WEEKS,
          HORIZON_END);

  private CopackingSettings() {}
}
