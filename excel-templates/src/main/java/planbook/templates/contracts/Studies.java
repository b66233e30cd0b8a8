package planbook.templates.contracts;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import planbook.io.cells.Findings;
import planbook.models.SolveMonitor;
import planbook.models.StoppedException;
import planbook.models.contracts.study.Simulation;
import planbook.templates.model.Words;

/**
 * One study of each item.
 *
 * @param shortfall how a stop cut the work short, if one did
 */
record Studies<T>(List<Of<T>> items, Optional<String> shortfall) {
  record Of<T>(Item item, T result) {}

  /** A stop gives the item in hand a rough answer, and leaves the later ones out. */
  static <T> Studies<T> run(
      List<Item> items,
      BiFunction<Item, Simulation, T> study,
      SolveMonitor monitor,
      Findings findings) {
    List<Of<T>> done = new ArrayList<>();
    for (Item item : items) {
      try {
        SolveMonitor part =
            monitor.part(done.size(), items.size(), step -> step + Item.forName(item.name()));
        done.add(
            new Of<>(item, study.apply(item, new Simulation(item.part(), item.sampling(), part))));
      } catch (StoppedException stopped) {
        Simulation rough =
            new Simulation(item.part(), item.sampling().hurried(), SolveMonitor.NONE);
        done.add(new Of<>(item, study.apply(item, rough)));
        int left = items.size() - done.size();
        String shortfall =
            "The run was stopped early. The figures"
                + Item.forName(item.name())
                + " rest on few paths, without rolling base stock."
                + (left == 0 ? "" : " It did not reach " + Words.count(left, "later item") + ".");
        findings.note(null, shortfall);
        return new Studies<>(done, Optional.of(shortfall));
      }
    }
    return new Studies<>(done, Optional.empty());
  }

  boolean isSingle() {
    return items.size() == 1;
  }

  Of<T> first() {
    return items.get(0);
  }

  /** A row for each thing that a study holds. */
  <R> List<Of<R>> rows(Function<T, Stream<R>> things) {
    return items.stream()
        .flatMap(of -> things.apply(of.result).map(thing -> new Of<>(of.item, thing)))
        .toList();
  }

  double sum(ToDoubleFunction<T> figure) {
    return items.stream().map(Of::result).mapToDouble(figure).sum();
  }

  /** A share of each item's demand, as a share of all demand. */
  double byDemand(ToDoubleFunction<T> share) {
    double demand = items.stream().mapToDouble(of -> of.item.part().expectedDemand()).sum();
    return demand == 0
        ? 1
        : items.stream()
                .mapToDouble(of -> of.item.part().expectedDemand() * share.applyAsDouble(of.result))
                .sum()
            / demand;
  }

  /** These paragraphs, and the shortfall. */
  List<String> summary(List<String> paragraphs) {
    return Stream.concat(paragraphs.stream(), shortfall.stream()).toList();
  }
}
