package planbook.templates.network.schema;

import java.util.List;
import planbook.io.schema.Field;
import planbook.io.schema.NumberType;
import planbook.io.schema.Types;
import planbook.templates.model.SearchSettings;

/** The settings of a network workbook. */
public final class NetworkSettings {
  static final NumberType SERVICE_FACTORS = Types.number().atMost(10);

  public static final Field<Double> HOLDING_RATE =
      Field.of(
              "Holding rate",
              Types.share(4),
              "What stock costs in a year, as a share of its value.")
          .in("a year");
  public static final Field<Double> PERIODS_PER_YEAR =
      Field.of(
              "Periods per year",
              Types.number().positive().atMost(366),
              "12 if demand, lead times and costs are per month; 52 if per week.")
          .byDefault(12.0);
  public static final Field<Double> SERVICE_FACTOR =
      Field.of(
              "Service factor",
              SERVICE_FACTORS,
              "How many standard deviations of demand the safety stock covers; 1.64 is enough for"
                  + " 95% of periods.")
          .byDefault(3.0);
  public static final SearchSettings SEARCH =
      SearchSettings.of(
          "A hard search ends once the design is proven this close to the best possible one.",
          0.001,
          "design");

  public static final List<Field<?>> ALL =
      List.of(
          HOLDING_RATE, PERIODS_PER_YEAR, SERVICE_FACTOR, SEARCH.targetGap(), SEARCH.timeLimit());

  private NetworkSettings() {}
}
