package planbook.templates.copacking.report.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import planbook.io.report.Format;
import planbook.io.report.Shade;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Tab;
import planbook.io.report.Value;
import planbook.io.schema.EntryCheck;
import planbook.io.schema.Field;
import planbook.io.schema.SheetSpec;
import planbook.models.Week;
import planbook.models.copacking.input.Overrule;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.problem.PlannedRelease;
import planbook.models.copacking.result.ExplainedRelease;
import planbook.models.copacking.result.WeeklyPlan;
import planbook.templates.copacking.input.Labels;
import planbook.templates.copacking.schema.ReadBackSheets;
import planbook.templates.model.Words;

/** What to release, where and when, and why. */
public final class PlanSheet {

  /** A release, or an overrule that the plan has no release for. */
  private record Line(
      Release release, Optional<ExplainedRelease> explained, Optional<Overrule> overrule) {
    Release solvers() {
      return overrule.map(Overrule::replaced).orElse(release);
    }
  }

  private final WeeklyPlan plan;
  private final Labels labels;
  private final List<Line> lines = new ArrayList<>();

  public PlanSheet(WeeklyPlan plan, Labels labels) {
    this.plan = plan;
    this.labels = labels;
    Map<List<Integer>, Overrule> overrules = new HashMap<>();
    plan.overrules()
        .forEach(
            overrule ->
                overrules.put(
                    List.of(overrule.product(), labels.weeksAhead(overrule.week())), overrule));
    for (ExplainedRelease explained : plan.releases()) {
      PlannedRelease line = explained.release();
      lines.add(
          new Line(
              new Release(
                  line.product(),
                  line.site(),
                  plan.problem().currentWeek().plus(line.week()),
                  (double) line.quantity()),
              Optional.of(explained),
              Optional.ofNullable(overrules.remove(List.of(line.product(), line.week())))));
    }
    overrules
        .values()
        .forEach(
            overrule ->
                lines.add(new Line(overrule.line(), Optional.empty(), Optional.of(overrule))));
    lines.sort(
        Comparator.<Line, Week>comparing(line -> line.release.week())
            .thenComparingInt(line -> line.release.product()));
  }

  public Sheet sheet() {
    EvidenceText evidence = new EvidenceText(plan, labels);
    SheetBuilder<Line> sheet =
        start(ReadBackSheets.PLAN)
            .value(
                ReadBackSheets.SHIFTS.name(),
                line ->
                    Value.of(
                        line.explained.map(ExplainedRelease::shifts).orElse(0.0), Format.DECIMAL))
            .value(
                ReadBackSheets.ARRIVES.name(),
                line -> line.explained.map(row -> labels.week(row.arrives())).orElse(Value.BLANK))
            .text(ReadBackSheets.WHY.name(), PlanSheet::why);
    if (plan.isLearned()) {
      sheet.number(
          "Buffer", Format.WHOLE, line -> line.explained.map(ExplainedRelease::buffer).orElse(0.0));
    }
    sheet
        .text("Description", line -> labels.description(line.release.product()))
        .text(
            "Explanation",
            line ->
                (line.overrule
                            .map(overrule -> overruled(overrule, line.explained.isPresent()))
                            .orElse("")
                        + " "
                        + line.explained.map(row -> explanation(row, labels, evidence)).orElse(""))
                    .strip());
    Sheet built =
        withSolversLine(sheet)
            .rowsShaded(line -> line.overrule.map(overrule -> Shade.ACCENT))
            .markEdits(ReadBackSheets.SITE.name(), ReadBackSheets.SOLVER_SITE.name())
            .markEdits(ReadBackSheets.QUANTITY.name(), ReadBackSheets.SOLVER_QUANTITY.name())
            .tab(Tab.MAIN)
            .printTableOnly()
            .remarks(
                List.of(
                    lines.isEmpty()
                        ? "Nothing to release"
                        : "Releases from " + labels.weekText(0) + " on"))
            .build();
    return new Sheet(
        built.name(),
        built.role(),
        built.headings(),
        built.rows(),
        built.remarks(),
        built.charts(),
        List.of(
            hint(
                built,
                ReadBackSheets.QUANTITY,
                "Type another quantity to overrule a line, or 0 to drop it, and solve again. The"
                    + " rest is planned around it. To take an overrule back, clear its Quantity."),
            hint(
                built,
                ReadBackSheets.SITE,
                "Type another site to overrule a line, and solve again. The site needs a row on"
                    + " Rates for the product.")),
        built.presentation());
  }

  private static Sheet.EntryRule hint(Sheet sheet, Field<?> column, String text) {
    return new Sheet.EntryRule(
        sheet.columnOf(column.name()), 0, 0, column.name(), text, new EntryCheck.Anything());
  }

  /** The hidden sheets from which the next solve tells the planner's edits, and proves its plan. */
  public List<Sheet> kept() {
    return List.of(
        withSolversLine(
                start(ReadBackSheets.LAST_PLAN)
                    .text(
                        ReadBackSheets.WHY.name(),
                        line -> line.overrule.isPresent() ? ReadBackSheets.OVERRULED : ""))
            .tab(Tab.KEPT)
            .hidden()
            .build(),
        // Rounded, so that Excel's 15 digits give the same prices back as a file does.
        new SheetBuilder<>(
                ReadBackSheets.LAST_PRICES.name(),
                Arrays.stream(plan.boundPrices()).boxed().toList())
            .number(
                ReadBackSheets.PRICE.name(), Format.GENERAL, price -> Math.rint(1e6 * price) / 1e6)
            .tab(Tab.KEPT)
            .hidden()
            .build());
  }

  private SheetBuilder<Line> start(SheetSpec spec) {
    return new SheetBuilder<>(spec.name(), lines)
        .value(ReadBackSheets.WEEK.name(), line -> labels.week(line.release.week()))
        .text(ReadBackSheets.PRODUCT.name(), line -> labels.product(line.release.product()))
        .frozen()
        .text(ReadBackSheets.SITE.name(), line -> labels.site(line.release.site()))
        .number(ReadBackSheets.QUANTITY.name(), Format.WHOLE, line -> line.release.quantity());
  }

  private SheetBuilder<Line> withSolversLine(SheetBuilder<Line> sheet) {
    return sheet
        .text(ReadBackSheets.SOLVER_SITE.name(), line -> labels.site(line.solvers().site()))
        .number(
            ReadBackSheets.SOLVER_QUANTITY.name(), Format.WHOLE, line -> line.solvers().quantity())
        .value(
            ReadBackSheets.OVERRULE_COST.name(),
            line ->
                line.overrule
                    .map(overrule -> Value.of(overrule.cost(), Format.DECIMAL))
                    .orElse(Value.BLANK));
  }

  private String overruled(Overrule overrule, boolean planned) {
    return solversLine(overrule, labels)
        + (overrule.cost().isPresent()
            ? " Yours costs "
                + (overrule.cost().getAsDouble() < 0.5
                    ? "no more."
                    : "about " + Words.number(Math.rint(overrule.cost().getAsDouble())) + " more.")
            : "")
        + (planned || overrule.line().quantity() == 0
            ? ""
            : " It arrives after this plan ends, and is kept for a later one.");
  }

  /** A sentence on the line that an overrule has replaced. */
  static String solversLine(Overrule overrule, Labels labels) {
    Release own = overrule.replaced();
    return own.quantity() == 0
        ? "The solver had no line here."
        : "The solver had "
            + Words.number(own.quantity())
            + (own.site() == overrule.line().site() || own.site() == Product.NO_SITE
                ? ""
                : " at " + labels.site(own.site()))
            + ".";
  }

  private static String why(Line line) {
    return why(
        line.explained.map(ExplainedRelease::reason).orElse(ExplainedRelease.Reason.OVERRULED));
  }

  static String why(ExplainedRelease.Reason reason) {
    return switch (reason) {
      case OVERRULED -> ReadBackSheets.OVERRULED;
      case FROZEN -> "frozen";
      case FIRM -> "firm";
      case MOVED -> "moved";
      case BUFFER -> "buffer";
      case FILLING_A_MINIMUM -> "filling a minimum";
      case LOT_SIZE -> "lot size";
      case BUILT_AHEAD -> "built ahead";
      case ON_TIME -> "on time";
    };
  }

  private static String explanation(ExplainedRelease row, Labels labels, EvidenceText evidence) {
    StringJoiner text = new StringJoiner(" ");
    if (row.movedFrom() != Product.NO_SITE) {
      text.add("Moves from " + labels.site(row.movedFrom()) + ".");
    }
    if (row.firstServed() >= 0) {
      String until =
          row.lastServed() > row.firstServed() ? " to " + labels.weekText(row.lastServed()) : "";
      text.add("For " + labels.weekText(row.firstServed()) + until + ".");
    }

    if (row.early() >= 1) {
      text.add(Words.count(Math.floor(row.early() + 1e-9), "unit") + " early.");
    }
    if (row.unsold() >= 1) {
      text.add(Words.count(Math.floor(row.unsold() + 1e-9), "unit") + " left at the end.");
    }
    if (row.bufferHeld() >= 1) {
      text.add(
          (row.buffer() < 1
                  ? "Keeps a buffer of "
                  : row.buffer() < row.bufferHeld()
                      ? "Raises the buffer to "
                      : "Builds a buffer of ")
              + Words.count(row.bufferHeld(), "unit")
              + ".");
      text.add(evidence.buffer(row));
    }
    return text.toString();
  }
}
