package planbook.templates.contracts.report;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import planbook.templates.contracts.input.Item;

/**
 * The result of a study for each item.
 *
 * @param stopNote says what was left out, if the user stopped the run
 */
public record ItemResults<T>(List<ItemResult<T>> items, Optional<String> stopNote) {
  public record ItemResult<T>(Item item, T result) {}

  boolean isSingle() {
    return items.size() == 1;
  }

  ItemResult<T> first() {
    return items.get(0);
  }

  /** Expands each item's result into rows, each paired with its item. */
  <R> List<ItemResult<R>> rows(Function<T, Stream<R>> rowsOf) {
    return items.stream()
        .flatMap(entry -> rowsOf.apply(entry.result).map(row -> new ItemResult<>(entry.item, row)))
        .toList();
  }

  double sum(ToDoubleFunction<T> figure) {
    return items.stream().map(ItemResult::result).mapToDouble(figure).sum();
  }

  /** The mean of a share over the items, weighted by their expected demand. */
  double demandWeightedMean(ToDoubleFunction<T> share) {
    double demand = items.stream().mapToDouble(entry -> entry.item.part().expectedDemand()).sum();
    return demand == 0
        ? 1
        : items.stream()
                .mapToDouble(
                    entry -> entry.item.part().expectedDemand() * share.applyAsDouble(entry.result))
                .sum()
            / demand;
  }

  /** These paragraphs, followed by the note on a stop if there was one. */
  List<String> summary(List<String> paragraphs) {
    return Stream.concat(paragraphs.stream(), stopNote.stream()).toList();
  }
}
