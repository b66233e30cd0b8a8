package planbook.templates.copacking.report.plan;

import java.util.List;
import java.util.StringJoiner;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.result.ExplainedRelease;
import planbook.models.copacking.result.WeeklyPlan;
import planbook.templates.copacking.input.Labels;
import planbook.templates.copacking.schema.ReadBackSheets;
import planbook.templates.model.Words;

/** What to release, where and when, and why. */
public final class PlanSheet {

  private PlanSheet() {}

  public static Sheet of(WeeklyPlan plan, Labels labels) {
    EvidenceText evidence = new EvidenceText(plan, labels);
    SheetBuilder<ExplainedRelease> sheet =
        new SheetBuilder<>(ReadBackSheets.PLAN.name(), plan.releases())
            .value(ReadBackSheets.WEEK.name(), row -> labels.week(row.release().week()))
            .text(ReadBackSheets.PRODUCT.name(), row -> labels.product(row.release().product()))
            .text(ReadBackSheets.SITE.name(), row -> labels.site(row.release().site()))
            .number(
                ReadBackSheets.QUANTITY.name(),
                Format.WHOLE,
                row -> (double) row.release().quantity())
            .number("Shifts", Format.DECIMAL, ExplainedRelease::shifts)
            .value("Arrives", row -> labels.week(row.arrives()))
            .text("Why", row -> why(row.reason()));
    if (plan.isLearned()) {
      sheet.number("Buffer", Format.WHOLE, ExplainedRelease::buffer);
    }
    return sheet
        .text("Description", row -> labels.description(row.release().product()))
        .text("Explanation", row -> explanation(row, labels, evidence))
        .remarks(plan.releases().isEmpty() ? List.of("Nothing to release") : List.of())
        .build();
  }

  private static String why(ExplainedRelease.Reason reason) {
    return switch (reason) {
      case OVERRULED -> "overruled";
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
