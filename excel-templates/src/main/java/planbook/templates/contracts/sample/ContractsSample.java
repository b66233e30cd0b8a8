package planbook.templates.contracts.sample;

import java.util.Random;
import planbook.templates.contracts.schema.ContractsSettings;
import planbook.templates.contracts.schema.ContractsSheets.Commitments;
import planbook.templates.contracts.schema.ContractsSheets.Contracts;
import planbook.templates.contracts.schema.ContractsSheets.Demands;
import planbook.templates.contracts.schema.ContractsSheets.Flexibilities;
import planbook.templates.model.Scenarios;
import planbook.templates.model.TemplateData;

/** A synthetic case: a year of a circuit board with an autumn peak, and three suppliers' offers. */
public final class ContractsSample {
  private static final String STEPPED = "Nordic Circuits";
  private static final String FIRM = "Delta Boards";
  private static final double[] SEASON = {
    0.85, 0.85, 0.95, 1, 1, 0.9, 0.8, 0.9, 1.2, 1.35, 1.3, 0.95
  };
  private static final double[] BY_NOTICE = {0.05, 0.1, 0.15};

  private ContractsSample() {}

  public static TemplateData generate() {
    TemplateData data =
        new TemplateData()
            .set(ContractsSettings.HOLDING_COST, 0.8)
            .set(ContractsSettings.BACKORDER_COST, 90.0)
            .set(ContractsSettings.SALVAGE_VALUE, 36.0)
            .set(ContractsSettings.OPENING_STOCK, 650.0);
    Random random = new Random(6);
    for (int month = 0; month < SEASON.length; month++) {
      double mean = tens(1200 * SEASON[month] * (1 + 0.03 * random.nextGaussian()));
      data.add(Demands.SHEET)
          .set(Demands.PERIOD, month + 1)
          .set(Demands.MEAN, mean)
          .set(Demands.STD_DEV, tens(mean * (0.22 + 0.01 * month)));
      data.add(Commitments.SHEET)
          .set(Commitments.CONTRACT, STEPPED)
          .set(Commitments.PERIOD, month + 1)
          .set(Commitments.QUANTITY, tens(1250 * SEASON[month]));
    }
    offer(data, FIRM, Contracts.ZERO_LEAD_TIME, 39.5, 0.05);
    offer(data, STEPPED, Contracts.ROLLING, 40, 0.2);
    offer(data, "Quickturn", Contracts.ROLLING, 40.5, 0.35).set(Contracts.FIXED_FEE, 2500);
    for (int ahead = 0; ahead < BY_NOTICE.length; ahead++) {
      data.add(Flexibilities.SHEET)
          .set(Flexibilities.CONTRACT, STEPPED)
          .set(Flexibilities.AHEAD, ahead)
          .set(Flexibilities.UP, BY_NOTICE[ahead])
          .set(Flexibilities.DOWN, BY_NOTICE[ahead]);
    }
    Scenarios.add(data, "Better forecast").scale(Demands.SHEET, "", Demands.STD_DEV, 0.6);
    Scenarios.add(data, "End of life").setting(ContractsSettings.SALVAGE_VALUE, 8.0);
    Scenarios.add(data, "Delta allows 20%")
        .set(Contracts.SHEET, FIRM, Contracts.UP, 0.2)
        .set(Contracts.SHEET, FIRM, Contracts.DOWN, 0.2);
    return data;
  }

  private static TemplateData.Row offer(
      TemplateData data, String name, String kind, double price, double flexibility) {
    return data.add(Contracts.SHEET)
        .set(Contracts.CONTRACT, name)
        .set(Contracts.KIND, kind)
        .set(Contracts.PRICE, price)
        .set(Contracts.UP, flexibility)
        .set(Contracts.DOWN, flexibility);
  }

  private static double tens(double units) {
    return 10 * Math.rint(units / 10);
  }
}
