package planbook.models.copacking.tender;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import planbook.models.SideBySide;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.Tally;
import planbook.models.Week;
import planbook.models.copacking.CopackingInput;
import planbook.models.copacking.backtest.Backtest;
import planbook.models.copacking.backtest.StuckException;
import planbook.models.copacking.backtest.Window;
import planbook.models.copacking.problem.Contradiction;
import planbook.models.copacking.problem.NoPlanException;
import planbook.models.copacking.problem.WeeklyProblem;

/** Costs offers side by side, each on the same demand. */
public final class Tender {
  private record Attempt(Offer offer, CopackingInput demand) {}

  private record Ending(@Nullable Trial trial, Assessment.@Nullable Failure failure) {}

  private final Evidence evidence;
  private final SolveLimits limits;
  private final Tally tally;

  private Tender(Evidence evidence, SolveLimits limits, Tally tally) {
    this.evidence = evidence;
    this.limits = limits;
    this.tally = tally;
  }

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
    Tender tender =
        new Tender(evidence, limits, new Tally("Costing the offers", attempts.size(), monitor));
    List<Ending> endings =
        SideBySide.map(
            IntStream.range(0, attempts.size()).boxed().toList(),
            index -> tender.attempt(attempts.get(index), index));
    List<Assessment> assessments = new ArrayList<>();
    for (int offer = 0; offer < offers.size(); offer++) {
      List<Ending> own = endings.subList(offer * courses.size(), (offer + 1) * courses.size());
      Optional<Assessment.Failure> failure =
          own.stream().flatMap(ending -> Stream.ofNullable(ending.failure)).findFirst();
      List<Trial> trials =
          failure.isPresent()
              ? List.of()
              : own.stream().map(ending -> requireNonNull(ending.trial)).toList();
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

  private Ending attempt(Attempt attempt, int index) {
    SolveMonitor monitor = tally.part(index);
    Week start = attempt.demand.currentWeek();
    try {
      Trial trial = monitor.stopRequested() ? null : trial(attempt, monitor);
      return trial == null || monitor.stopRequested()
          ? failed(false, start, List.of(), monitor)
          : new Ending(trial, null);
    } catch (StuckException stuck) {
      return failed(stuck.isOutOfTime(), stuck.week(), stuck.contradictions(), monitor);
    } catch (NoPlanException none) {
      WeeklyProblem problem = attempt.offer.problemIn(attempt.demand);
      return failed(none.isOutOfTime(), start, problem.contradictions(), monitor);
    } finally {
      tally.finish(index);
    }
  }

  private @Nullable Trial trial(Attempt attempt, SolveMonitor monitor)
      throws StuckException, NoPlanException {
    Window window = evidence.window().orElse(null);
    if (window == null) {
      return Trial.ofPlan(attempt.offer, attempt.demand, limits, monitor);
    }
    Backtest backtest =
        Backtest.run(attempt.offer.applyTo(attempt.demand), window, limits, monitor);
    return backtest.isComplete() ? Trial.ofBacktest(attempt.offer, attempt.demand, backtest) : null;
  }

  private static Ending failed(
      boolean outOfTime, Week week, List<Contradiction> contradictions, SolveMonitor monitor) {
    Assessment.Cause cause =
        monitor.stopRequested()
            ? Assessment.Cause.STOPPED
            : outOfTime ? Assessment.Cause.OUT_OF_TIME : Assessment.Cause.NO_PLAN;
    return new Ending(null, new Assessment.Failure(cause, week, contradictions));
  }
}
