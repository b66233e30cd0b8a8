package planbook.templates.copacking.report.overview;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import planbook.io.cells.BadInputException;
import planbook.io.tables.Input;
import planbook.io.tables.Values;
import planbook.templates.model.Overview;
import planbook.templates.model.Words;

/** The exceptions and the orders that a planner goes through before a release. */
final class WeekListings {
  private static final int LISTED_EXCEPTIONS = 20;

  private final WeekFacts facts;
  private final WrittenPlan plan;
  private final Optional<List<Overview.Entry>> exceptions;

  WeekListings(Input input, WeekFacts facts, WrittenPlan plan) throws BadInputException {
    this.facts = facts;
    this.plan = plan;
    // The planner may have sorted the sheet in another way.
    exceptions =
        input
            .earlierResult(ResultColumns.EXCEPTIONS)
            .map(
                table ->
                    table
                        .rows()
                        .sorted(Comparator.comparingDouble(row -> -row.get(ResultColumns.AMOUNT)))
                        .map(this::exception)
                        .toList());
  }

  private Overview.Entry exception(Values row) {
    String product = facts.product(row.get(ResultColumns.PRODUCT));
    String week = facts.ahead(row, ResultColumns.WEEK).map(facts::weekLabel).orElse("");
    return new Overview.Entry(
        "",
        product.isEmpty() ? row.get(ResultColumns.SITE) : product,
        week,
        Words.number(Math.rint(row.get(ResultColumns.AMOUNT))),
        row.get(ResultColumns.KIND),
        false,
        joined(
            " ", sentence(row.get(ResultColumns.CAUSE)), sentence(row.get(ResultColumns.ADVICE))),
        product);
  }

  static String sentence(String text) {
    return text.isEmpty()
        ? ""
        : text.substring(0, 1).toUpperCase(Locale.ROOT)
            + text.substring(1)
            + (text.endsWith(".") ? "" : ".");
  }

  private static String joined(String between, String... parts) {
    return Stream.of(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(between));
  }

  List<Overview.Entry> allExceptions() {
    return exceptions.orElse(List.of());
  }

  Overview.Listing exceptions() {
    int count = allExceptions().size();
    String text =
        exceptions.isEmpty()
            ? "Solve again to list them."
            : count == 0
                ? "Nothing needs a decision."
                : count > LISTED_EXCEPTIONS
                    ? "The first "
                        + LISTED_EXCEPTIONS
                        + " of "
                        + Words.number(count)
                        + ", by the money at stake."
                    : "Ranked by the money at stake.";
    return new Overview.Listing(
        "Exceptions", text, allExceptions().stream().limit(LISTED_EXCEPTIONS).toList());
  }

  /** By site, with each site's overrules first. */
  Overview.Listing orders() {
    List<PlanLine> lines = plan.thisWeek();
    List<Overview.Entry> entries = new ArrayList<>();
    lines.stream()
        .collect(Collectors.groupingBy(PlanLine::site, TreeMap::new, Collectors.toList()))
        .forEach(
            (site, own) -> {
              String heading = site + ": " + total(own);
              own.stream()
                  .sorted(Comparator.comparing(line -> !line.overruled()))
                  .forEach(line -> entries.add(order(heading, line)));
            });
    long overruled = lines.stream().filter(PlanLine::overruled).count();
    return new Overview.Listing(
        "This week's orders",
        joined(
            " ",
            total(lines) + ".",
            overruled == 0
                ? ""
                : "You have overruled " + Words.count((double) overruled, "line") + ".",
            plan.lacksRows() ? "Rows that you deleted from Plan are not released." : ""),
        entries);
  }

  private Overview.Entry order(String heading, PlanLine line) {
    return new Overview.Entry(
        heading,
        line.product(),
        facts.descriptions().getOrDefault(line.product(), ""),
        Words.number(line.quantity()),
        mark(line),
        line.overruled(),
        line.author() == PlanLine.Author.SOLVER ? "" : line.reason(),
        line.product());
  }

  String mark(PlanLine line) {
    if (line.author() == PlanLine.Author.NOBODY) {
      return "taken back";
    }
    return line.quantity() == 0
        ? "dropped"
        : joined(", ", line.overruled() ? "overruled" : "", plan.isFirm(line) ? "released" : "");
  }

  /** Such as "3 orders of 1,200 units". */
  static String total(List<PlanLine> lines) {
    return total(
        lines.stream()
            .mapToDouble(PlanLine::quantity)
            .filter(units -> units > 0)
            .summaryStatistics());
  }

  static String total(DoubleSummaryStatistics quantities) {
    return Words.count((double) quantities.getCount(), "order")
        + (quantities.getCount() == 0 ? "" : " of " + Words.count(quantities.getSum(), "unit"));
  }
}
