package planbook.templates.contracts.report;

import java.util.ArrayList;
import java.util.List;
import planbook.io.report.Chart;
import planbook.io.report.Chart.Mark;
import planbook.io.report.Chart.Tone;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.models.contracts.result.Revision;
import planbook.models.contracts.result.Revision.Line;
import planbook.templates.contracts.input.Item;
import planbook.templates.contracts.report.ItemResults.ItemResult;
import planbook.templates.contracts.schema.ContractsFeatures;
import planbook.templates.contracts.schema.ContractsSettings;

/** Each new quantity beside its permitted range. Its first columns are those of Commitments. */
public final class RevisionSheet {
  private static final String NAME = "Revision";
  private static final String QUANTITY = "Quantity";
  private static final String MINIMUM = "Minimum";
  private static final String MAXIMUM = "Maximum";

  private record Row(Revision revision, Line line) {}

  private RevisionSheet() {}

  public static Sheet of(ItemResults<List<Revision>> revisions) {
    List<ItemResult<Row>> rows =
        revisions.rows(
            own ->
                own.stream()
                    .flatMap(revision -> revision.lines().stream().map(l -> new Row(revision, l))));
    return Columns.sheet(NAME, rows, ItemResult::item)
        .text(Columns.CONTRACT, row -> row.result().revision.offerResult().offer().name())
        .number(
            Columns.PERIOD, Format.GENERAL, row -> row.item().period(row.result().line.period()))
        .number(QUANTITY, Format.DECIMAL, row -> row.result().line.quantity())
        .text("Type", row -> row.result().line.period() == 0 ? "order" : "commitment")
        .number("In force", Format.DECIMAL, row -> row.result().line.inForce())
        .number(MINIMUM, Format.DECIMAL, row -> row.result().line.least())
        .number(MAXIMUM, Format.DECIMAL, row -> row.result().line.most())
        .text("Status", row -> status(row.result().line))
        .text(
            Columns.POLICY,
            row -> ContractsSettings.policyName(row.result().revision.chosen().policy()))
        .remarks(
            List.of(
                "This period's order and commitments",
                "Once the supplier has them, copy Contract, Period and Quantity to Commitments"
                    + ContractsFeatures.COMMITMENTS.hint()
                    + ". Next period, raise Current period and enter the new Opening stock."))
        .build();
  }

  private static String status(Line line) {
    if (line.isAtLeast() && line.isAtMost()) {
      return "fixed";
    }
    return line.isAtLeast()
        ? "at the minimum"
        : line.isAtMost() ? "at the maximum" : "within range";
  }

  public static Chart chart(ItemResults<List<Revision>> revisions) {
    Revision first = revisions.first().result().get(0);
    Chart.Rows charted = new Chart.Rows(NAME, 0, first.lines().size());
    List<Chart.Series> series = new ArrayList<>();
    series.add(charted.series(QUANTITY, Mark.COLUMN, Tone.MAIN));
    if (Double.isFinite(first.order().most())) {
      series.add(charted.series(MINIMUM, Mark.DASHED_LINE, Tone.CAUTION));
      series.add(charted.series(MAXIMUM, Mark.DASHED_LINE, Tone.ALERT));
    }
    return new Chart(
        "Quantities by period: "
            + first.offerResult().offer().name()
            + Item.forName(revisions.first().item().name()),
        "Units",
        charted.column(Columns.PERIOD),
        series);
  }
}
