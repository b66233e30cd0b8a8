package planbook.templates.copacking.task;

import java.util.List;
import planbook.io.cells.BadInputException;
import planbook.io.schema.Schema;
import planbook.io.tables.Input;
import planbook.templates.copacking.input.RateEstimates;
import planbook.templates.copacking.input.RateEstimates.Line;
import planbook.templates.copacking.input.RatesUpdate;
import planbook.templates.copacking.report.rates.RatesReport;
import planbook.templates.copacking.schema.CopackingFeatures;
import planbook.templates.copacking.schema.RatesSheets;
import planbook.templates.model.NamedTask;

/** Fills Rates for all sites from the price and speed at one. */
public final class RatesTask extends NamedTask {
  public RatesTask() {
    super("rates", "Work out rates for the other sites", "Rates KPIs");
  }

  @Override
  public Schema reads(Schema model) {
    return RatesSheets.schema();
  }

  @Override
  public boolean changesInput() {
    return true;
  }

  @Override
  public Job prepare(Input input) throws BadInputException {
    if (input.table(RatesSheets.Known.SHEET).size() == 0) {
      input
          .findings()
          .problem(
              input.table(RatesSheets.Known.SHEET).whole(),
              "there are no rates to start from; add a row for each product"
                  + CopackingFeatures.RATES.hint());
    }
    input.findings().throwIfAny();
    List<List<Line>> products = new RateEstimates(input).byProduct();
    return monitor -> {
      RatesUpdate update = new RatesUpdate(input, products);
      return new RatesReport(input, products, update).outcome().changing(update.changes());
    };
  }
}
