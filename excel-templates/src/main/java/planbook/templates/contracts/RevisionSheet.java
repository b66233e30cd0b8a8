package planbook.templates.contracts;

import java.util.ArrayList;
import java.util.List;
import planbook.io.report.Chart;
import planbook.io.report.Chart.Mark;
import planbook.io.report.Chart.Tone;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.models.contracts.study.Revision;
import planbook.models.contracts.study.Revision.Line;
import planbook.templates.contracts.Studies.Of;

/** Each new quantity beside its permitted range. Its first columns are those of Commitments. */
final class RevisionSheet {
  private static final String NAME = "Revision";
  private static final String QUANTITY = "Quantity";
  private static final String MINIMUM = "Minimum";
  private static final String MAXIMUM = "Maximum";

  private record Row(Revision revision, Line line) {}

  private RevisionSheet() {}

  static Sheet of(Studies<List<Revision>> revisions) {
    List<Of<Row>> rows =
        revisions.rows(
            own ->
                own.stream()
                    .flatMap(revision -> revision.lines().stream().map(l -> new Row(revision, l))));
    return Labels.sheet(NAME, rows, Of::item)
        .text(Labels.CONTRACT, of -> of.result().revision.appraisal().offer().name())
        .number(Labels.PERIOD, Format.GENERAL, of -> of.item().period(of.result().line.period()))
        .number(QUANTITY, Format.DECIMAL, of -> of.result().line.quantity())
        .text("Type", of -> of.result().line.period() == 0 ? "order" : "commitment")
        .number("In force", Format.DECIMAL, of -> of.result().line.inForce())
        .number(MINIMUM, Format.DECIMAL, of -> of.result().line.least())
        .number(MAXIMUM, Format.DECIMAL, of -> of.result().line.most())
        .text("Status", of -> status(of.result().line))
        .text(
            Labels.POLICY,
            of -> ContractsSettings.policyName(of.result().revision.chosen().policy()))
        .remarks(
            List.of(
                "This period's order and commitments",
                "Once the supplier has them, copy Contract, Period and Quantity to Commitments."
                    + " Next period, raise Current period and enter the new Opening stock."))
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

  static Chart chart(Studies<List<Revision>> revisions) {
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
            + first.appraisal().offer().name()
            + Item.forName(revisions.first().item().name()),
        "Units",
        charted.column(Labels.PERIOD),
        series);
  }
}
