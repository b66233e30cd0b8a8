package planbook.templates.copacking.report.tender;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import planbook.io.report.Chart;
import planbook.io.report.Format;
import planbook.io.report.Sheet;
import planbook.io.report.SheetBuilder;
import planbook.io.report.Value;
import planbook.models.copacking.study.cycle.CostSummary;
import planbook.models.copacking.study.tender.Assessment;
import planbook.models.copacking.study.tender.EvaluationBasis;
import planbook.templates.model.Kpi;

/** The sheet Tender: one row for each offer, best first. */
public record RankingSheet(
    Ranking ranking, EvaluationBasis basis, Verdicts verdicts, Reasons reasons, double moveCost) {
  private static final String NAME = "Tender";
  private static final String OFFER = "Offer";
  private static final String ABOVE_BEST = "Above the best";

  public Sheet build() {
    List<Assessment> rows = new ArrayList<>(ranking.ranked());
    ranking.unlimited().ifPresent(rows::add);
    rows.addAll(ranking.failed());
    Assessment best = ranking.best();
    SheetBuilder<Assessment> sheet =
        new SheetBuilder<>(NAME, rows)
            .text(OFFER, row -> row.offer().name())
            .value(
                "Rank",
                row ->
                    ranking.rank(row) == 0
                        ? Value.BLANK
                        : Value.of(ranking.rank(row), Format.WHOLE))
            .text("Verdict", verdicts::of);
    money(sheet, "Total cost", row -> row.total().mean());
    if (basis instanceof EvaluationBasis.Paths) {
      money(sheet, "Total cost low", row -> row.total().low());
      money(sheet, "Total cost high", row -> row.total().high());
    }
    money(sheet, ABOVE_BEST, row -> row.above(best).mean());
    money(sheet, "Noise", row -> row.noiseAgainst(ranking.rival(row).orElse(best)));
    column(sheet, "Price change to tie", Format.PERCENT, this::priceChange);
    column(sheet, "Fill rate", Format.PERCENT, row -> OptionalDouble.of(row.costs().fillRate()));
    ranking
        .current()
        .ifPresent(
            current -> {
              money(sheet, "Saving", row -> current.above(row).mean());
              money(sheet, "Value of flexibility", row -> row.valueOfFlexibility(current));
            });
    money(sheet, "One-off moving cost", row -> row.moves() * moveCost);
    CostParts costParts = new CostParts(ranking, basis);
    List<Kpi> parts = costParts.of(CostSummary.EMPTY);
    IntStream.range(0, parts.size())
        .forEach(
            part ->
                money(
                    sheet,
                    parts.get(part).name(),
                    row -> costParts.of(row.costs()).get(part).value()));
    if (basis.window().isPresent()) {
      money(sheet, CostParts.STOCK_USED, Assessment::stockUsed);
    }
    column(sheet, "Gap", Format.PERCENT, row -> OptionalDouble.of(row.gap()));
    return sheet
        .number(
            "Products without a site",
            Format.WHOLE,
            row -> verdicts.coverage().unmade(row.offer()).size())
        .paragraph("Why", reasons::of)
        .remarks(legend())
        .chart(chart())
        .build();
  }

  private OptionalDouble priceChange(Assessment row) {
    return ranking.rival(row).map(row::priceChangeToTie).orElse(OptionalDouble.empty());
  }

  private static void money(
      SheetBuilder<Assessment> sheet, String title, ToDoubleFunction<Assessment> figure) {
    column(sheet, title, Format.WHOLE, row -> OptionalDouble.of(figure.applyAsDouble(row)));
  }

  private static void column(
      SheetBuilder<Assessment> sheet,
      String title,
      Format format,
      Function<Assessment, OptionalDouble> figure) {
    sheet.value(
        title, row -> Ranking.isCosted(row) ? Value.of(figure.apply(row), format) : Value.BLANK);
  }

  private List<String> legend() {
    return List.of(
        "How to read this",
        "Total cost includes missed revenue, but not the one-off cost of moving products to their"
            + " new sites. An offer ties with the best when it lies above it by no more than Noise:"
            + " what the solver's gaps"
            + (basis.window().isPresent() ? " and the 95% sampling error of the difference" : "")
            + " could account for."
            + (basis instanceof EvaluationBasis.Paths
                ? " Total cost low and high are its 95% confidence interval."
                : ""),
        "Price change to tie is the change in all of an offer's prices at which it would cost what"
            + " the best does, and for the best, what the runner-up does. It is blank where no"
            + " price would do.",
        "Saving is against the current contracts. Value of flexibility is that saving at today's"
            + " prices, and so the most that the offer's other terms are worth paying for."
            + (basis.window().isEmpty()
                ? ""
                : " Extra stock used charges an offer, at today's prices, for the stock that it"
                    + " brings out of the warm-up and does not leave at the end, beyond what the"
                    + " current contracts do."));
  }

  public Chart chart() {
    int count = ranking.ranked().size();
    return new Chart.Rows(NAME, 0, count)
        .chart(
            "Total cost above the best",
            "Cost",
            OFFER,
            ABOVE_BEST,
            Chart.Mark.BAR,
            Chart.Tone.MAIN);
  }
}
