package planbook.templates.contracts.task;

import java.util.List;
import planbook.io.cells.BadInputException;
import planbook.io.schema.Schema;
import planbook.io.tables.Input;
import planbook.models.contracts.study.OfferRanking;
import planbook.templates.contracts.input.InputMapping;
import planbook.templates.contracts.input.Item;
import planbook.templates.contracts.report.EvaluateKpis;
import planbook.templates.contracts.report.EvaluateSummary;
import planbook.templates.contracts.report.ItemResults;
import planbook.templates.contracts.report.OffersSheet;
import planbook.templates.contracts.report.PolicySheets;
import planbook.templates.model.NamedTask;
import planbook.templates.model.Outcome;

/** Which offer is cheapest, and what to commit under it. */
public final class EvaluateTask extends NamedTask {
  public EvaluateTask() {
    super("evaluate", "Find the best offer", "KPIs");
  }

  @Override
  public Group group() {
    return Group.ROUTINE;
  }

  @Override
  public Schema reads(Schema model) {
    return InputMapping.withoutCommitments(model);
  }

  @Override
  public Job prepare(Input input) throws BadInputException {
    List<Item> items = new InputMapping(input).items();
    return monitor -> {
      ItemResults<OfferRanking> rankings =
          ItemRunner.run(
              items,
              (item, simulation) -> OfferRanking.of(simulation, item.offers()),
              monitor,
              input.findings());
      return new Outcome(
          EvaluateKpis.of(rankings),
          EvaluateSummary.of(rankings),
          OffersSheet.charts(rankings),
          List.of(
              OffersSheet.of(rankings),
              PolicySheets.comparison(rankings),
              PolicySheets.schedule(rankings),
              PolicySheets.advanceInformation(rankings)));
    };
  }
}
