package planbook.templates.network.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import planbook.models.SolveLimits;
import planbook.models.network.problem.Stage;
import planbook.models.network.study.NetworkStudy;
import planbook.templates.model.Words;
import planbook.templates.network.input.Labels;

/** Summarises a design in plain words. */
record DesignSummary(
    NetworkStudy study, List<ProductResult> products, Labels labels, SolveLimits limits) {
  List<String> paragraphs(String moves, String strategies) {
    return List.of(
        "Network design for " + Words.count(products.size(), "product"),
        cost(),
        segments(),
        moves,
        stock(),
        strategies);
  }

  private String cost() {
    String proof =
        study.gap() == 0
            ? "No design costs less."
            : "It is proven within "
                + Words.percent(Math.max(study.gap(), 1e-4))
                + " of the best possible.";
    return "The design costs "
        + Words.number(study.evaluation().totalCost())
        + " a period. "
        + proof
        + shortfall().map(text -> " " + text).orElse("");
  }

  private String segments() {
    double volume = ProductResult.sum(products, result -> result.product().mean());
    List<String> sentences = new ArrayList<>();
    Map<Integer, List<Integer>> modes =
        study.design().modes().stream()
            .collect(
                Collectors.groupingBy(
                    mode -> study.network().mode(mode).segment(),
                    TreeMap::new,
                    Collectors.toList()));
    modes.forEach(
        (segment, own) -> {
          List<ProductResult> made =
              products.stream().filter(result -> result.segment() == segment).toList();
          double share =
              volume == 0 ? 0 : ProductResult.sum(made, result -> result.product().mean()) / volume;
          sentences.add(
              Words.list(own.stream().map(labels::factoryOf).toList(), "and")
                  + (own.size() == 1 ? " runs" : " run")
                  + " as "
                  + labels.segments.name(segment)
                  + ", with "
                  + Words.count(made.size(), "product")
                  + " and "
                  + Words.percent(share)
                  + " of the volume.");
        });
    Set<Integer> busy =
        products.stream()
            .filter(result -> result.product().hasDemand())
            .map(ProductResult::factory)
            .collect(Collectors.toSet());
    List<String> idle =
        IntStream.range(0, labels.factories.size())
            .filter(factory -> !busy.contains(factory))
            .mapToObj(labels.factories::name)
            .toList();
    if (!idle.isEmpty()) {
      sentences.add("Nothing is made at " + Words.list(idle, "and") + ".");
    }
    return String.join(" ", sentences);
  }

  private String stock() {
    double value = ProductResult.sum(products, ProductResult::stockValue);
    if (value == 0) {
      return "No money is tied up in safety stock.";
    }
    List<String> shares = new ArrayList<>();
    for (Stage stage : Stage.values()) {
      double held = ProductResult.sum(products, result -> result.cost().stock(stage).value());
      String where =
          switch (stage) {
            case FACTORY -> " at the factories";
            case CENTRE -> " at the centres";
            case MARKET -> " in the markets";
          };
      if (held > 0) {
        shares.add((held >= value ? "all of it" : Words.percent(held / value)) + where);
      }
    }
    return "Safety stock is worth " + Words.number(value) + ", " + Words.list(shares, "and") + ".";
  }

  /** Why the solve ended early or short of its target, if it did. */
  Optional<String> shortfall() {
    return switch (study.stopReason()) {
      case TARGET_REACHED -> Optional.empty();
      case NO_MORE_GAIN ->
          Optional.of(
              "The target gap of "
                  + Words.percent(limits.targetGap())
                  + " could not be proven in the memory that the search may use.");
      case TIME_LIMIT ->
          Optional.of(
              "The time limit cut the search short, so another run may give other results.");
      case STOPPED ->
          Optional.of("The search was stopped early, so another run may give other results.");
    };
  }
}
