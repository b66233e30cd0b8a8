package planbook.models.copacking.tender;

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
import planbook.models.copacking.CopackingInput;
import planbook.models.copacking.backtest.Backtest;
import planbook.models.copacking.backtest.PlanFailure;
import planbook.models.copacking.backtest.Window;

/** Costs offers side by side, each on the same demand. */
public final class Tender {
  private record Attempt(Offer offer, CopackingInput demand) {}

  /** Exactly one of the two is there. */
  private record AttemptResult(@Nullable Trial trial, @Nullable PlanFailure failure) {}

  private Tender() {}

  /** The assessments, in the order of the offers. */
  public static List<Assessment> assess(
      CopackingInput today,
      List<Offer> offers,
      Evidence evidence,
      SolveLimits limits,
      SolveMonitor monitor) {
    List<CopackingInput> courses = courses(today, evidence, limits.seed());
    List<Attempt> attempts =
        offers.stream()
            .flatMap(offer -> courses.stream().map(demand -> new Attempt(offer, demand)))
            .toList();
    List<AttemptResult> results =
        new ArrayList<>(
            Parallel.map(
                "Costing the offers",
                attempts,
                (attempt, part) -> run(attempt, evidence, limits, part),
                monitor));
    attempts
        .subList(results.size(), attempts.size())
        .forEach(attempt -> results.add(failed(attempt, new StoppedException())));
    List<Assessment> assessments = new ArrayList<>();
    for (int offer = 0; offer < offers.size(); offer++) {
      List<AttemptResult> own =
          results.subList(offer * courses.size(), (offer + 1) * courses.size());
      Optional<PlanFailure> failure =
          own.stream().flatMap(result -> Stream.ofNullable(result.failure)).findFirst();
      List<Trial> trials =
          failure.isPresent()
              ? List.of()
              : own.stream().map(result -> requireNonNull(result.trial)).toList();
      assessments.add(new Assessment(offers.get(offer), trials, failure));
    }
    return assessments;
  }

  private static List<CopackingInput> courses(CopackingInput today, Evidence evidence, long seed) {
    if (evidence instanceof Evidence.Paths paths) {
      DemandPaths futures = new DemandPaths(today, paths.weeks());
      SplittableRandom seeds = new SplittableRandom(seed);
      return Stream.generate(seeds::split).limit(paths.count()).map(futures::draw).toList();
    }
    return List.of(evidence.window().map(Window::from).map(today::in).orElse(today));
  }

  private static AttemptResult run(
      Attempt attempt, Evidence evidence, SolveLimits limits, SolveMonitor monitor) {
    try {
      Window window = evidence.window().orElse(null);
      if (window == null) {
        Trial trial = Trial.ofPlan(attempt.offer, attempt.demand, limits, monitor);
        monitor.throwIfStopped();
        return new AttemptResult(trial, null);
      }
      Backtest backtest =
          Backtest.run(attempt.offer.applyTo(attempt.demand), window, limits, monitor);
      monitor.throwIfStopped();
      return backtest.failure().isPresent()
          ? new AttemptResult(null, backtest.failure().get())
          : new AttemptResult(Trial.ofBacktest(attempt.offer, attempt.demand, backtest), null);
    } catch (InfeasibleException | TimeoutException | StoppedException noPlan) {
      return failed(attempt, noPlan);
    }
  }

  private static AttemptResult failed(Attempt attempt, Exception cause) {
    return new AttemptResult(null, PlanFailure.of(attempt.demand.currentWeek(), cause));
  }
}
