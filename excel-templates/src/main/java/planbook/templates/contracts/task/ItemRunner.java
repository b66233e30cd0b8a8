package planbook.templates.contracts.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import planbook.io.cells.Findings;
import planbook.models.SolveMonitor;
import planbook.models.StoppedException;
import planbook.models.contracts.study.Simulation;
import planbook.templates.contracts.input.Item;
import planbook.templates.contracts.report.ItemResults;
import planbook.templates.contracts.report.ItemResults.ItemResult;
import planbook.templates.model.Words;

/** Runs a study for one item after the other. */
final class ItemRunner {
  private ItemRunner() {}

  /** After a stop, the current item is studied on few paths, and the later items are left out. */
  static <T> ItemResults<T> run(
      List<Item> items,
      BiFunction<Item, Simulation, T> study,
      SolveMonitor monitor,
      Findings findings) {
    List<ItemResult<T>> done = new ArrayList<>();
    for (Item item : items) {
      try {
        SolveMonitor part =
            monitor.part(done.size(), items.size(), step -> step + Item.forName(item.name()));
        done.add(
            new ItemResult<>(
                item, study.apply(item, new Simulation(item.part(), item.sampling(), part))));
      } catch (StoppedException stopped) {
        Simulation rough =
            new Simulation(item.part(), item.sampling().reduced(), SolveMonitor.NONE);
        done.add(new ItemResult<>(item, study.apply(item, rough)));
        int left = items.size() - done.size();
        String stopNote =
            "The run was stopped early. The figures"
                + Item.forName(item.name())
                + " rest on few paths, without rolling base stock."
                + (left == 0 ? "" : " It did not reach " + Words.count(left, "later item") + ".");
        findings.note(null, stopNote);
        return new ItemResults<>(done, Optional.of(stopNote));
      }
    }
    return new ItemResults<>(done, Optional.empty());
  }
}
