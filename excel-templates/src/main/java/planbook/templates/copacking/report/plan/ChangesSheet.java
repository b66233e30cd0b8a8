package planbook.templates.copacking.report.plan;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import planbook.io.cells.Names;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.models.copacking.input.Overrule;
import planbook.models.copacking.problem.FixedLines;
import planbook.models.copacking.problem.LastLines;
import planbook.models.copacking.result.PlanChange;
import planbook.models.copacking.result.WeeklyPlan;
import planbook.templates.copacking.input.Labels;
import planbook.templates.copacking.input.WrittenLine;
import planbook.templates.model.Words;

/** How a plan differs from the one that was in the workbook, from the current week on, and why. */
public final class ChangesSheet {
  static final String NAME = "Changes";

  private record Row(
      int week,
      String product,
      String siteBefore,
      String site,
      double before,
      double now,
      String why) {}

  private final WeeklyPlan plan;
  private final Labels labels;
  private final List<WrittenLine> orphans;

  /**
   * @param orphans the last plan's lines for products, sites and weeks that this one does not have
   */
  public ChangesSheet(WeeklyPlan plan, Labels labels, List<WrittenLine> orphans) {
    this.plan = plan;
    this.labels = labels;
    this.orphans = orphans;
  }

  public Sheet sheet() {
    List<Row> rows =
        Stream.concat(
                plan.changes().stream()
                    .map(
                        change ->
                            new Row(
                                change.week(),
                                labels.product(change.product()),
                                labels.site(change.before().site()),
                                labels.site(change.after().site()),
                                (double) change.before().quantity(),
                                (double) change.after().quantity(),
                                why(change))),
                orphans.stream()
                    .map(
                        line ->
                            new Row(
                                line.week(),
                                line.product(),
                                line.site(),
                                "",
                                line.quantity(),
                                0,
                                "removed")))
            .sorted(
                Comparator.comparingInt(Row::week).thenComparing(row -> Names.fold(row.product)))
            .toList();
    return new SheetBuilder<>(NAME, rows)
        .value("Week", row -> labels.week(row.week))
        .text("Product", Row::product)
        .text("Change", ChangesSheet::kind)
        .text("Previous site", Row::siteBefore)
        .text("Site", Row::site)
        .quantity("Previous quantity", Row::before)
        .quantity("Quantity", Row::now)
        .quantity("Difference", row -> row.now - row.before)
        .text("Why", Row::why)
        .remarks(
            rows.isEmpty()
                ? List.of(
                    plan.problem().lastPlan().exists()
                        ? "The same as the previous plan"
                        : "No previous plan to compare with")
                : List.of())
        .build();
  }

  private static String kind(Row row) {
    if (row.before == 0 || row.now == 0) {
      return row.now > 0 ? "new" : "dropped";
    }
    if (!row.siteBefore.equals(row.site)) {
      return "other site";
    }
    return row.now > row.before ? "more" : "less";
  }

  private static String why(PlanChange change) {
    return !change.counts()
        ? "not planned before"
        : switch (change.revision()) {
          case OVERRULE -> "overrule";
          case DEMAND -> "demand";
          case STOCK -> "stock";
          case NONE -> "capacity or cost";
        };
  }

  /** The end of a sentence that begins with a change. */
  static String because(LastLines.Revision revision) {
    return switch (revision) {
      case OVERRULE -> "because you made or took back an overrule";
      case DEMAND -> "because the product's demand has changed";
      case STOCK -> "because the product's stock or releases turned out otherwise";
      case NONE -> "to share the capacity or to save cost";
    };
  }

  /** How much has changed, and why; nothing for a first plan. */
  public Optional<String> summary() {
    if (!plan.problem().lastPlan().exists()) {
      return Optional.empty();
    }
    List<PlanChange> changes = plan.changes().stream().filter(PlanChange::counts).toList();
    long near = changes.stream().filter(PlanChange::isNear).count();
    Map<LastLines.Revision, Long> reasons =
        changes.stream()
            .collect(
                Collectors.groupingBy(PlanChange::revision, TreeMap::new, Collectors.counting()));
    return Optional.of(
        (changes.isEmpty()
                ? "No line of the last plan has changed"
                    + (plan.overrules().stream().anyMatch(Overrule::isNew)
                        ? ", but for your overrules."
                        : ".")
                : "Since the last plan, "
                    + Words.count(changes.size(), "line")
                    + (changes.size() == 1 ? " has" : " have")
                    + " changed, "
                    + (near == 0 ? "none" : Words.number((double) near))
                    + " of them in the first "
                    + PlanChange.NEAR_WEEKS
                    + " weeks: "
                    + Words.inFull(
                        reasons.entrySet().stream()
                            .map(
                                reason ->
                                    Words.number((double) reason.getValue())
                                        + " "
                                        + because(reason.getKey()))
                            .toList(),
                        "and")
                    + ".")
            + (orphans.isEmpty()
                ? ""
                : " "
                    + Words.count(orphans.size(), "line")
                    + " for products, sites or weeks that this plan does not have "
                    + (orphans.size() == 1 ? "is" : "are")
                    + " gone.")
            + thawed());
  }

  private String thawed() {
    int frozen = plan.problem().rules().stability().frozenWeeks();
    List<String> weeks =
        plan.changes().stream()
            .filter(
                change ->
                    change.counts()
                        && change.week() < frozen
                        && plan.problem()
                                .product(change.product())
                                .fixedLines()
                                .origins()
                                .get(change.week())
                            != FixedLines.Origin.RELEASED)
            .map(PlanChange::week)
            .distinct()
            .map(labels::weekText)
            .toList();
    return weeks.isEmpty()
        ? ""
        : " "
            + Words.list(weeks)
            + " could not stay frozen, since the old lines no longer fit the contracts, the"
            + " materials or your overrules.";
  }
}
