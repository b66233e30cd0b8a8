package planbook.templates.contracts;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * One study of each item.
 *
 * @param shortfall how a stop cut the work short, if one did
 */
record Studies<T>(List<Of<T>> items, Optional<String> shortfall) {
  record Of<T>(Item item, T result) {}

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
