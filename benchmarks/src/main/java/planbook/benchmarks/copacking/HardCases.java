package planbook.benchmarks.copacking;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;
import planbook.benchmarks.measure.Page;
import planbook.io.cells.BadInputException;
import planbook.io.files.WorkbookFile;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.DatedQuantity;
import planbook.models.copacking.input.DemandBasis;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.RampLimits;
import planbook.models.copacking.input.ShiftBand;
import planbook.models.copacking.input.ShiftCosts;
import planbook.models.copacking.input.Site;
import planbook.models.copacking.input.UnitCosts;
import planbook.models.copacking.study.backtest.Backtest;
import planbook.models.copacking.study.backtest.Window;
import planbook.templates.copacking.CopackingModel;
import planbook.templates.model.Words;

/** The real histories, changed so that buffers are harder to get right. */
final class HardCases {
  private static final SolveLimits LIMITS = new SolveLimits(0.03, Duration.ofSeconds(60), 1);

  private HardCases() {}

  static void table(Path juiceWorkbook, Path fmcgWorkbook) throws BadInputException {
    CopackingInput juice = CopackingModel.input(WorkbookFile.open(juiceWorkbook).workbook());
    CopackingInput fmcg = CopackingModel.input(WorkbookFile.open(fmcgWorkbook).workbook());
    Page.table(
        "Harder cases",
        "Case",
        "Maximum forecast",
        "With the best safety time",
        "Learned",
        "Fill rate",
        "Expected fill rate");
    row("juice, slow movers", thinned(juice));
    row("juice, slow movers and dear holding", dearHolding(thinned(juice)));
    row("juice, dear holding", dearHolding(juice));
    row("fmcg, dear holding", dearHolding(fmcg));
    row("juice, lead time of 2 weeks", withLeadTime(juice, 2));
    row("fmcg, lead time of 3 weeks", withLeadTime(fmcg, 3));
  }

  private static void row(String name, CopackingInput input) {
    Window window =
        new Window(
            input.currentWeek(),
            input.currentWeek().plus(26),
            Math.max(2, input.longestLeadTime()));
    double[] bySafetyTime =
        IntStream.rangeClosed(1, 4)
            .mapToDouble(
                weeks ->
                    total(
                        Backtest.run(
                            changed(input, Product::costs, weeks),
                            window,
                            LIMITS,
                            SolveMonitor.NONE)))
            .toArray();
    Backtest learned =
        Backtest.runAsAPlanner(
            input.withBasis(new DemandBasis.Learned()), window, LIMITS, SolveMonitor.NONE);
    Page.row(
        name,
        Words.number(bySafetyTime[0]),
        Words.number(Arrays.stream(bySafetyTime).min().orElseThrow()),
        Words.number(total(learned)),
        Words.percent(learned.costs().fillRate()),
        Words.percent(learned.expectedFillRate()));
  }

  private static double total(Backtest backtest) {
    return backtest.costs().total() + backtest.stockUsed(backtest.start().products());
  }

  /**
   * Keeps each ordered unit with a chance of 2%, at sites without a minimum or a part shift cost.
   */
  private static CopackingInput thinned(CopackingInput input) {
    double share = 0.02;
    SplittableRandom random = new SplittableRandom(1);
    List<Site> sites =
        input.sites().stream()
            .map(
                site ->
                    new Site(
                        site.name(),
                        site.leadTime(),
                        new ShiftBand(0, site.band().max(), site.band().ceiling()),
                        new ShiftCosts(0, 0, 0),
                        RampLimits.NONE,
                        0,
                        Map.of(),
                        Map.of()))
            .toList();
    return input
        .withPortfolio(input.products(), sites)
        .withReleased(List.of())
        .withDemand(
            input.forecast().stream()
                .map(
                    row ->
                        new DatedQuantity(
                            row.product(),
                            row.week(),
                            Math.rint(10 * share * row.quantity()) / 10,
                            row.knownFrom()))
                .toList(),
            input.orders().stream()
                .map(
                    row ->
                        new DatedQuantity(
                            row.product(),
                            row.week(),
                            (double)
                                random
                                    .doubles((long) row.quantity())
                                    .filter(draw -> draw < share)
                                    .count(),
                            row.knownFrom()))
                .toList());
  }

  /** A week in stock costs 15% of a lost sale. */
  private static CopackingInput dearHolding(CopackingInput input) {
    return changed(
        input,
        product ->
            new UnitCosts(
                product.costs().lostSale(),
                0.15 * product.costs().lostSale(),
                product.costs().riskSurcharge(),
                product.costs().excess()),
        1);
  }

  private static CopackingInput changed(
      CopackingInput input, Function<Product, UnitCosts> costs, int safetyTime) {
    return input.withPortfolio(
        input.products().stream()
            .map(
                p ->
                    new Product(
                        p.name(),
                        p.stock(),
                        costs.apply(p),
                        p.currentSite(),
                        safetyTime,
                        p.volumePerUnit(),
                        p.technology(),
                        p.accuracy(),
                        p.rates()))
            .toList(),
        input.sites());
  }

  private static CopackingInput withLeadTime(CopackingInput input, int weeks) {
    return input.withPortfolio(
        input.products(),
        input.sites().stream()
            .map(
                s ->
                    new Site(
                        s.name(),
                        weeks,
                        s.band(),
                        s.costs(),
                        s.ramp(),
                        s.lastWeekShifts(),
                        s.calendar(),
                        s.technologyShifts()))
            .toList());
  }
}
