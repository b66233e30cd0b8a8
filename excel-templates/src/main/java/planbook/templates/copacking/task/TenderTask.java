package planbook.templates.copacking.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import planbook.io.cells.BadInputException;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Problem;
import planbook.io.schema.Schema;
import planbook.io.tables.Input;
import planbook.io.tables.Settings;
import planbook.models.SolveLimits;
import planbook.models.StoppedException;
import planbook.models.Stopwatch;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.study.backtest.Window;
import planbook.models.copacking.study.tender.EvaluationBasis;
import planbook.models.copacking.study.tender.Offer;
import planbook.models.copacking.study.tender.Tender;
import planbook.templates.copacking.input.BacktestInput;
import planbook.templates.copacking.input.InputMapping;
import planbook.templates.copacking.input.Labels;
import planbook.templates.copacking.input.OfferMapping;
import planbook.templates.copacking.report.tender.ProductCoverage;
import planbook.templates.copacking.report.tender.Ranking;
import planbook.templates.copacking.report.tender.RankingSheet;
import planbook.templates.copacking.report.tender.Reasons;
import planbook.templates.copacking.report.tender.TenderKpis;
import planbook.templates.copacking.report.tender.Verdicts;
import planbook.templates.copacking.schema.CopackingFeatures;
import planbook.templates.copacking.schema.CopackingSettings;
import planbook.templates.copacking.schema.CopackingSheets.Accuracy;
import planbook.templates.copacking.schema.CopackingSheets.Released;
import planbook.templates.copacking.schema.TenderSheets;
import planbook.templates.model.InfeasibleInputException;
import planbook.templates.model.NamedTask;
import planbook.templates.model.Outcome;
import planbook.templates.model.Words;

/** Ranks suppliers' offers beside the current contracts. */
public final class TenderTask extends NamedTask {
  public TenderTask() {
    super("tender", "Rank the offers of a tender", "Tender KPIs");
  }

  @Override
  public Schema reads(Schema model) {
    return TenderSheets.addedTo(InputMapping.SCHEMA);
  }

  @Override
  public Job prepare(Input input) throws BadInputException {
    CopackingInput model = InputMapping.forManyPlans(input);
    OfferMapping mapping = new OfferMapping(input, model);
    // After a stop, the finished offers need the current contracts to be compared with.
    List<Offer> offers = new ArrayList<>(List.of(Offer.current(OfferMapping.CURRENT, model)));
    offers.addAll(mapping.offers());
    offers.add(Offer.unlimited(OfferMapping.UNLIMITED, model));
    Optional<BacktestInput> history = history(input, model);
    EvaluationBasis basis = basis(input, model, history);
    Labels labels = new Labels(input);
    ProductCoverage coverage = new ProductCoverage(model, basis, labels);
    for (Offer offer : offers.subList(0, offers.size() - 1)) {
      coverage
          .warning(offer)
          .ifPresent(text -> input.findings().note(mapping.at(offer), offer.name() + " " + text));
    }
    Week first = basis.window().map(Window::from).orElse(model.currentWeek());
    if (model.released().stream().anyMatch(release -> release.week().since(first) >= 0)) {
      input
          .findings()
          .note(
              input.table(Released.SHEET).whole(),
              "Firm rows belong to today's contracts, and are left out for all offers alike.");
    }
    List<String> warnings = history.map(BacktestInput::warnings).orElse(List.of());
    SolveLimits limits = InputMapping.limits(input.settings());
    return monitor -> {
      Stopwatch watch = new Stopwatch();
      Ranking ranking = new Ranking(Tender.assess(model, offers, basis, limits, monitor));
      Verdicts verdicts = new Verdicts(ranking, coverage, labels);
      if (monitor.stopRequested()
          && ranking.bestOffer().isEmpty()
          && !ranking.unfinished().isEmpty()) {
        throw new StoppedException("The tender was stopped before any offer was costed.");
      }
      if (ranking.ranked().isEmpty()) {
        throw new InfeasibleInputException(
            ranking.failed().stream()
                .map(
                    failed ->
                        new Problem(
                            mapping.at(failed.offer()),
                            failed.offer().name() + ": " + verdicts.of(failed)))
                .toList());
      }
      Reasons reasons = new Reasons(ranking, basis, coverage, mapping.notes());
      TenderKpis kpis =
          new TenderKpis(
              ranking,
              basis,
              verdicts,
              reasons,
              labels,
              basis
                  .window()
                  .map(window -> window.weeks() - window.warmUp())
                  .orElse(model.rules().horizonWeeks()));
      RankingSheet sheet =
          new RankingSheet(ranking, basis, verdicts, reasons, model.rules().reallocationCost());
      return new Outcome(
          kpis.all(watch.elapsed()),
          Stream.concat(kpis.summary(model.rules().reallocationCost()).stream(), warnings.stream())
              .toList(),
          List.of(sheet.chart()),
          List.of(sheet.build()));
    };
  }

  /** The past weeks that a full tender is judged on, if the workbook has them. */
  private static Optional<BacktestInput> history(Input input, CopackingInput model)
      throws BadInputException {
    boolean quick = input.settings().get(TenderSheets.QUALITY).equals(TenderSheets.QUICK);
    return !quick && BacktestInput.hasHistory(input, model)
        ? Optional.of(BacktestInput.ofHistory(input, model))
        : Optional.empty();
  }

  private static EvaluationBasis basis(
      Input input, CopackingInput model, Optional<BacktestInput> history) throws BadInputException {
    Settings settings = input.settings();
    if (settings.get(TenderSheets.QUALITY).equals(TenderSheets.QUICK)) {
      return new EvaluationBasis.OnePlan();
    }
    if (history.isPresent()) {
      return new EvaluationBasis.History(history.get().window());
    }
    long exact =
        model.products().stream()
            .filter(product -> product.accuracy().mapeByWeeksAhead().isEmpty())
            .count();
    CellAddress accuracy = input.table(Accuracy.SHEET).whole();
    if (exact == model.products().size()) {
      input
          .findings()
          .problem(
              accuracy,
              "a full tender needs history or forecast errors; set Backtest to, or fill this sheet"
                  + " and Accuracy group on Products, or set Tender quality to quick"
                  + CopackingFeatures.ACCURACY.hint());
    } else if (exact > 0) {
      input
          .findings()
          .note(
              accuracy,
              Words.count((double) exact, "product")
                  + " without a group on this sheet will sell exactly as forecast.");
    }
    int weeks =
        Math.max(
            1,
            model.rules().horizonWeeks()
                - settings.get(CopackingSettings.WARM_UP_WEEKS).intValue());
    return new EvaluationBasis.Paths(
        BacktestInput.ofWeeks(input, model, weeks).window(),
        settings.get(TenderSheets.PATHS).intValue());
  }
}
