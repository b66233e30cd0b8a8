package planbook.templates.contracts.task;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import planbook.io.cells.BadInputException;
import planbook.io.tables.Input;
import planbook.models.contracts.input.PolicyKind;
import planbook.models.contracts.problem.Purchase;
import planbook.models.contracts.result.Revision;
import planbook.models.contracts.study.RevisionRanking;
import planbook.templates.contracts.input.CommitmentRows;
import planbook.templates.contracts.input.InputMapping;
import planbook.templates.contracts.input.Item;
import planbook.templates.contracts.report.ItemResults;
import planbook.templates.contracts.report.RevisionKpis;
import planbook.templates.contracts.report.RevisionSheet;
import planbook.templates.contracts.schema.ContractsSettings;
import planbook.templates.model.NamedTask;
import planbook.templates.model.Outcome;

/** This period's order and revised commitments. */
public final class ReviseTask extends NamedTask {
  public ReviseTask() {
    super("revise", "Order now, and revise the commitments", "Revision KPIs");
  }

  @Override
  public Job prepare(Input input) throws BadInputException {
    InputMapping mapping = new InputMapping(input);
    CommitmentRows commitments = new CommitmentRows(input, mapping);
    Map<String, List<Purchase>> purchases = new HashMap<>();
    List<Item> items = new ArrayList<>();
    for (Item item : mapping.items()) {
      List<Purchase> own = commitments.purchases(item);
      if (!own.isEmpty()) {
        purchases.put(item.name(), own);
        items.add(item);
      }
    }
    String chosen = input.settings().get(ContractsSettings.REVISE_POLICY);
    Optional<PolicyKind> policy =
        Arrays.stream(PolicyKind.values())
            .filter(k -> ContractsSettings.policyName(k).equals(chosen))
            .findFirst();
    return monitor -> {
      ItemResults<List<Revision>> revisions =
          ItemRunner.run(
              items,
              (item, simulation) ->
                  RevisionRanking.of(
                      simulation, purchases.getOrDefault(item.name(), List.of()), policy),
              monitor,
              input.findings());
      return new Outcome(
          RevisionKpis.of(revisions),
          RevisionKpis.summary(revisions),
          List.of(RevisionSheet.chart(revisions)),
          List.of(RevisionSheet.of(revisions)));
    };
  }
}
