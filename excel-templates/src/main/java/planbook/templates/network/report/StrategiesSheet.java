package planbook.templates.network.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import planbook.io.cells.Cell;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Value;
import planbook.models.network.input.RuleSegments;
import planbook.models.network.input.SegmentRule;
import planbook.models.network.problem.Design;
import planbook.models.network.result.CheckedDesign;
import planbook.models.network.study.NetworkStudy;
import planbook.models.network.study.Strategy;
import planbook.templates.model.Words;
import planbook.templates.network.input.ConflictText;
import planbook.templates.network.input.InputMapping;
import planbook.templates.network.input.Labels;

/** What each simpler way to segment would cost, against the optimum. */
final class StrategiesSheet {
  private static final String NAME = "Strategies";
  private static final String STRATEGY = "Strategy";
  private static final String INCREASE = "Increase";

  private final NetworkStudy study;
  private final InputMapping mapping;
  private final Labels labels;

  StrategiesSheet(NetworkStudy study, InputMapping mapping) {
    this.study = study;
    this.mapping = mapping;
    labels = mapping.labels();
  }

  /** As a share of the optimum; infinite if that is free and the strategy is not. */
  static double increase(NetworkStudy study, CheckedDesign checked) {
    double optimum = study.evaluation().totalCost();
    return checked.cost() - optimum <= 1e-12 * optimum ? 0 : (checked.cost() - optimum) / optimum;
  }

  Sheet sheet() {
    int rows = study.strategies().size();
    return new SheetBuilder<>(NAME, study.strategies())
        .text(STRATEGY, this::name)
        .value("Total cost", row -> cell(row.result().map(CheckedDesign::cost), Format.DECIMAL))
        .value(
            INCREASE,
            row -> cell(row.result().map(checked -> increase(study, checked)), Format.PERCENT))
        .value("Gap", row -> cell(row.result().map(CheckedDesign::gap), Format.PERCENT))
        .value(
            "Min volume",
            row ->
                row.rule()
                    .map(
                        rule ->
                            Value.of(
                                rule.minVolume(),
                                rule.minVolume() % 1 == 0 ? Format.WHOLE : Format.GENERAL))
                    .orElse(Value.BLANK))
        .value("Max CV", row -> cell(row.rule().map(SegmentRule::maxCv), Format.GENERAL))
        .paragraph("Explanation", this::explanation)
        .remarks(
            List.of(
                "What simpler strategies would cost",
                summary(),
                "Each strategy gets the best factories and routes that it allows, and keeps all"
                    + " pins and capacities. Gap is the most that a longer search could save on"
                    + " it."))
        .chart(
            new Chart.Rows(NAME, 1, rows)
                .chart(
                    "Cost above the optimum",
                    INCREASE,
                    STRATEGY,
                    INCREASE,
                    Chart.Mark.BAR,
                    Chart.Tone.MAIN))
        .build();
  }

  private static Value cell(Optional<Double> number, Format format) {
    return number.map(value -> Value.of(value, format)).orElse(Value.BLANK);
  }

  private String name(Strategy strategy) {
    Strategy.Kind kind = strategy.kind();
    if (kind instanceof Strategy.Unsegmented single) {
      return "All " + labels.segments.name(single.segment());
    }
    if (kind instanceof Strategy.OwnRule own) {
      return labels.rule(own.position());
    }
    if (kind instanceof Strategy.Pareto) {
      return "80-20 rule";
    }
    if (kind instanceof Strategy.BestRule) {
      return "Best rule";
    }
    return kind instanceof Strategy.NetworkFirst ? "Network first" : "Optimal";
  }

  private String explanation(Strategy strategy) {
    if (strategy.outcome() instanceof Strategy.Feasible feasible) {
      return description(strategy) + " " + segmentationText(feasible.checked().design());
    }
    if (strategy.outcome() instanceof Strategy.Infeasible infeasible) {
      return "Cannot be met: " + new ConflictText(mapping).reason(infeasible.conflict()) + ".";
    }
    return strategy.outcome() instanceof Strategy.OneSegmentOnly
        ? "Cannot be met: a rule chooses between two segments, and only one has factories and"
            + " lanes."
        : "Not known: the search ended before it found a design for this strategy.";
  }

  private String description(Strategy strategy) {
    Strategy.Kind kind = strategy.kind();
    if (kind instanceof Strategy.Optimal) {
      return "Segments, routes and stock are chosen together.";
    }
    if (kind instanceof Strategy.NetworkFirst) {
      return "Segments and routes are chosen without regard to safety stock, which is added"
          + " afterwards.";
    }
    return strategy
        .rule()
        .map(
            rule ->
                (kind instanceof Strategy.Pareto ? "The largest fifth of the products: " : "Rule: ")
                    + ruleText(rule)
                    + ".")
        .orElse("No segmentation.");
  }

  private String ruleText(SegmentRule rule) {
    RuleSegments segments = mapping.ruleSegments().orElseThrow();
    String lean = labels.segments.name(segments.lean());
    List<String> limits = new ArrayList<>();
    if (rule.minVolume() > 0) {
      limits.add(
          "from "
              + (rule.minVolume() % 1 == 0
                  ? Words.count(rule.minVolume(), "unit")
                  : exact(rule.minVolume()) + " units")
              + " a period");
    }
    if (Double.isFinite(rule.maxCv())) {
      limits.add("up to a CV of " + exact(rule.maxCv()));
    }
    return limits.isEmpty()
        ? "everything " + lean
        : lean
            + " "
            + String.join(" and ", limits)
            + ", otherwise "
            + labels.segments.name(segments.agile());
  }

  private static String exact(double limit) {
    return new Cell.Numeric(limit).shown();
  }

  private String segmentationText(Design design) {
    Map<Integer, Long> products =
        design.assignments().stream()
            .flatMap(Optional::stream)
            .collect(
                Collectors.groupingBy(
                    assignment -> assignment.route().inbound().segment(),
                    TreeMap::new,
                    Collectors.counting()));
    Set<Integer> used =
        design.assignments().stream()
            .flatMap(Optional::stream)
            .map(assignment -> assignment.route().mode())
            .collect(Collectors.toSet());
    List<String> parts = new ArrayList<>();
    products.forEach(
        (segment, count) ->
            parts.add(
                Words.count((double) count, labels.segments.name(segment) + " product")
                    + " at "
                    + Words.list(
                        design.modes().stream()
                            .filter(
                                mode ->
                                    used.contains(mode)
                                        && study.network().mode(mode).segment() == segment)
                            .map(labels::factoryOf)
                            .toList(),
                        "and")));
    return parts.isEmpty() ? "" : String.join("; ", parts) + ".";
  }

  /** The planner's own rules that have no cost to show. */
  List<String> rulesWithoutCost() {
    return study.strategies().stream()
        .filter(
            strategy -> strategy.kind() instanceof Strategy.OwnRule && strategy.result().isEmpty())
        .map(
            strategy ->
                "Rule " + name(strategy) + " has no cost on Strategies. " + explanation(strategy))
        .toList();
  }

  String summary() {
    List<String> sentences = new ArrayList<>();
    for (Strategy strategy : study.strategies()) {
      if (strategy.kind() instanceof Strategy.BestRule) {
        sentences.add(
            strategy
                .result()
                .map(
                    checked ->
                        "The best simple rule"
                            + (checked.gap() > 0 ? " found" : "")
                            + " is "
                            + ruleText(strategy.rule().orElseThrow())
                            + ". It costs "
                            + extraCostText(checked)
                            + ".")
                .orElse("There is no simple rule to compare with; Strategies says why."));
      }
    }
    for (Strategy strategy : study.strategies()) {
      if (strategy.kind() instanceof Strategy.Pareto) {
        strategy
            .result()
            .ifPresent(
                checked -> sentences.add("The 80-20 rule costs " + extraCostText(checked) + "."));
      }
    }
    study
        .bestUnsegmented()
        .ifPresent(
            strategy ->
                sentences.add(
                    name(strategy)
                        + ", the best single segment, costs "
                        + extraCostText(strategy.result().orElseThrow())
                        + "."));
    return String.join(" ", sentences);
  }

  private String extraCostText(CheckedDesign checked) {
    double increase = increase(study, checked);
    String percent = increase < 1e-4 ? "under 0.01%" : Words.percent(increase);
    String share = Double.isFinite(increase) ? " (" + percent + ")" : "";
    return increase == 0
        ? "the same as the optimum"
        : Words.number(checked.cost() - study.evaluation().totalCost()) + " more a period" + share;
  }
}
