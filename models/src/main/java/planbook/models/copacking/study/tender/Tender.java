package planbook.models.copacking.study.tender;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import planbook.models.InfeasibleException;
import planbook.models.Parallel;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.StoppedException;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.study.backtest.Backtest;
import planbook.models.copacking.study.backtest.PlanFailure;
import planbook.models.copacking.study.backtest.Window;

/** Costs offers side by side, each on the same demand. */
public final class Tender {
  private record Attempt(Offer offer, CopackingInput demand) {}

  /** Exactly one of the two is there. */
  private record AttemptResult(@Nullable OfferResult result, @Nullable PlanFailure failure) {}

  private Tender() {}

  /**
   * The assessments, in the order of the offers. They are costed in that order too, each on all
   * demand paths before the next, so that a stop leaves the first ones finished.
   */
  public static List<Assessment> assess(
      CopackingInput today,
      List<Offer> offers,
      EvaluationBasis basis,
      SolveLimits limits,
      SolveMonitor monitor) {
    List<CopackingInput> demands = demandPaths(today, basis, limits.seed());
    List<Attempt> attempts =
        offers.stream()
            .flatMap(offer -> demands.stream().map(demand -> new Attempt(offer, demand)))
            .toList();
    List<AttemptResult> results =
        new ArrayList<>(
            Parallel.map(
                "Costing the offers",
                attempts,
                (attempt, part) -> run(attempt, basis, limits, part),
                monitor));
    attempts
        .subList(results.size(), attempts.size())
        .forEach(attempt -> results.add(failed(attempt, new StoppedException())));
    List<Assessment> assessments = new ArrayList<>();
    for (int offer = 0; offer < offers.size(); offer++) {
      List<AttemptResult> own =
          results.subList(offer * demands.size(), (offer + 1) * demands.size());
      Optional<PlanFailure> failure =
          own.stream().flatMap(result -> Stream.ofNullable(result.failure)).findFirst();
      List<OfferResult> offerResults =
          failure.isPresent()
              ? List.of()
              : own.stream().map(result -> requireNonNull(result.result)).toList();
      assessments.add(new Assessment(offers.get(offer), offerResults, failure));
    }
    return assessments;
  }

  private static List<CopackingInput> demandPaths(
      CopackingInput today, EvaluationBasis basis, long seed) {
    if (basis instanceof EvaluationBasis.Paths paths) {
      DemandPaths futures = new DemandPaths(today, paths.weeks());
      SplittableRandom seeds = new SplittableRandom(seed);
      return Stream.generate(seeds::split).limit(paths.count()).map(futures::draw).toList();
    }
    return List.of(basis.window().map(Window::from).map(today::in).orElse(today));
  }

  private static AttemptResult run(
      Attempt attempt, EvaluationBasis basis, SolveLimits limits, SolveMonitor monitor) {
    try {
      Window window = basis.window().orElse(null);
      if (window == null) {
        OfferResult result = OfferResult.ofPlan(attempt.offer, attempt.demand, limits, monitor);
        monitor.throwIfStopped();
        return new AttemptResult(result, null);
      }
      Backtest backtest =
          Backtest.run(attempt.offer.applyTo(attempt.demand), window, limits, monitor);
      monitor.throwIfStopped();
      return backtest.failure().isPresent()
          ? new AttemptResult(null, backtest.failure().get())
          : new AttemptResult(
              OfferResult.ofBacktest(attempt.offer, attempt.demand, backtest), null);
    } catch (InfeasibleException | TimeoutException | StoppedException noPlan) {
      return failed(attempt, noPlan);
    }
  }

  private static AttemptResult failed(Attempt attempt, Exception cause) {
    return new AttemptResult(null, PlanFailure.of(attempt.demand.currentWeek(), cause));
  }
}
