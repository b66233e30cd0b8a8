package planbook.templates.contracts.schema;

import java.util.List;
import java.util.Locale;
import planbook.io.schema.Field;
import planbook.io.schema.NumberType;
import planbook.io.schema.Types;
import planbook.models.contracts.input.PolicyKind;

/** The settings of a contracts workbook. */
public final class ContractsSettings {
  static final NumberType PERIOD_NUMBER = Types.whole(0, 1_000_000);
  private static final String CHEAPEST = "cheapest";

  public static final Field<Double> HOLDING_COST =
      Field.of("Holding cost", Types.number(), "Due on the stock at the end of each period.")
          .in("money per unit and period");
  public static final Field<Double> BACKORDER_COST =
      Field.of(
              "Backorder cost",
              Types.number(),
              "Due on the demand that is still waiting at the end of each period.")
          .in("money per unit and period");
  public static final Field<Double> SALVAGE_VALUE =
      Field.of(
              "Salvage value",
              Types.number(),
              "Earned by the stock that is left after the last period. For a part that stays in"
                  + " use, take the lowest price.")
          .in("money per unit");
  public static final Field<Double> OPENING_STOCK =
      Field.of(
              "Opening stock",
              Types.signed(),
              "The stock before the current period's order. A backlog is negative.")
          .in("units")
          .byDefault(0.0);
  public static final Field<Double> CURRENT_PERIOD =
      Field.of(
              "Current period",
              PERIOD_NUMBER,
              "The period whose order is still to be placed. Earlier ones are left out.")
          .byDefault(1.0);
  public static final Field<Double> PATHS =
      Field.of(
              "Paths",
              Types.whole(10, 1_000_000),
              "How many courses of demand to simulate. Four times as many halve the uncertainty.")
          .byDefault(40_000.0);
  public static final Field<Double> ROLLING_PATHS =
      Field.of(
              "Rolling paths",
              Types.whole(0, 1_000_000),
              "How many of the paths the slow policy, rolling base stock, is played on; 0 leaves it"
                  + " out. Blank is 2,000 for 12 periods, and fewer for more.")
          .optional();
  public static final Field<String> FLEXIBILITY_CONTRACT =
      Field.of(
              "Flexibility contract",
              Types.text(),
              "The offer whose flexibility is priced from 0 to 50%. Blank is the cheapest.")
          .optional();
  public static final Field<String> REVISE_POLICY =
      Field.of(
              "Revise policy",
              Types.choice(
                  CHEAPEST,
                  policyName(PolicyKind.OPEN_LOOP),
                  policyName(PolicyKind.BASE_STOCK),
                  policyName(PolicyKind.ROLLING_BASE_STOCK)),
              "The policy by which you order and revise the commitments.")
          .byDefault(CHEAPEST);

  public static final List<Field<?>> ALL =
      List.of(
          HOLDING_COST,
          BACKORDER_COST,
          SALVAGE_VALUE,
          OPENING_STOCK,
          CURRENT_PERIOD,
          PATHS,
          ROLLING_PATHS,
          FLEXIBILITY_CONTRACT,
          REVISE_POLICY);

  public static final List<Field<Double>> BY_ITEM =
      List.of(HOLDING_COST, BACKORDER_COST, SALVAGE_VALUE, OPENING_STOCK);

  private ContractsSettings() {}

  /** A policy's name, as Revise policy and the result sheets write it. */
  public static String policyName(PolicyKind policy) {
    return policy.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
