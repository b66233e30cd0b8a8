package planbook.templates.contracts;

import java.util.List;
import planbook.io.cells.BadInputException;
import planbook.io.schema.Schema;
import planbook.io.tables.Input;
import planbook.models.contracts.study.Ranking;
import planbook.templates.model.Outcome;
import planbook.templates.model.Task;

/** Which offer is cheapest, and what to commit under it. */
final class EvaluateTask implements Task {
  @Override
  public String name() {
    return "evaluate";
  }

  @Override
  public String title() {
    return "Find the best offer";
  }

  @Override
  public String firstSheet() {
    return "KPIs";
  }

  @Override
  public Schema reads(Schema model) {
    return InputMapping.withoutCommitments(model);
  }

  @Override
  public List<String> readsBack() {
    return List.of();
  }

  @Override
  public Job prepare(Input input) throws BadInputException {
    List<Item> items = new InputMapping(input).items();
    return monitor -> {
      Studies<Ranking> rankings =
          Studies.run(
              items,
              (item, simulation) -> Ranking.of(simulation, item.offers()),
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
