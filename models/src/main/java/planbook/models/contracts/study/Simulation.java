package planbook.models.contracts.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.models.Progress;
import planbook.models.SolveMonitor;
import planbook.models.contracts.Offer;
import planbook.models.contracts.Part;
import planbook.models.contracts.problem.Evaluator;
import planbook.models.contracts.problem.Performance;
import planbook.models.contracts.problem.Policy;
import planbook.models.contracts.problem.Purchase;
import planbook.models.contracts.solver.BaseStock;
import planbook.models.contracts.solver.Newsvendor;
import planbook.models.contracts.solver.OpenLoop;

/**
 * Appraises contracts for one part, all on the same demand paths, which no solver sees. It serves
 * one thread, and throws a {@code StoppedException} once the monitor asks for a stop.
 */
public final class Simulation {
  private record Played(Purchase purchase, Policy policy, Performance performance) {}

  private record Terms(double price, double fixedFee) {}

  private final SolveMonitor monitor;
  private final Part part;
  private final int rollingPaths;
  private final Evaluator all;
  private final Map<Terms, Played> newsvendors = new HashMap<>();
  private int plannedSteps = 1;
  private int startedSteps;

  public Simulation(Part part, Sampling sampling, SolveMonitor monitor) {
    this.part = part;
    this.monitor = monitor;
    rollingPaths = sampling.rollingPaths();
    all = Evaluator.of(part, sampling.paths(), sampling.seed());
  }

  public Purchase signing(Offer offer) {
    return Purchase.signing(part, offer);
  }

  /** Sets how many calls of {@link #evaluate} make up 100% of the progress. */
  void planSteps(int evaluations) {
    plannedSteps = Math.max(plannedSteps, evaluations);
  }

  /** Returns the monitor of the next evaluation. After the planned ones, progress stays at 100%. */
  private SolveMonitor nextStep(String text) {
    int index = startedSteps++;
    return index < plannedSteps
        ? monitor.part(index, plannedSteps, step -> text)
        : monitor.reportingTo(progress -> monitor.report(Progress.step(text, 1)));
  }

  /** Evaluates the contract under every policy. */
  public Appraisal appraise(Purchase purchase) {
    SolveMonitor step = nextStep("Evaluating " + purchase.offer().name());
    step.throwIfStopped();
    step.report(Progress.step("", 0));
    Played openLoop = play(purchase, new OpenLoop(purchase));
    BaseStock baseStock = new BaseStock(purchase);
    Played based = play(purchase, baseStock);
    Played newsvendor = newsvendor(purchase);
    List<OptionalDouble> levels =
        IntStream.range(0, part.periods()).mapToObj(baseStock::level).toList();
    List<Trial> trials = new ArrayList<>();
    trials.add(
        trial(
            PolicyKind.OPEN_LOOP,
            openLoop,
            Collections.nCopies(part.periods(), OptionalDouble.empty())));
    trials.add(trial(PolicyKind.BASE_STOCK, based, levels));
    if (rollingPaths > 0) {
      Played rolling =
          baseStock.gainsFromRolling()
              ? playSlow(purchase, baseStock.rolling(), openLoop, based, newsvendor, step)
              : based;
      trials.add(trial(PolicyKind.ROLLING_BASE_STOCK, rolling, levels));
    }
    return new Appraisal(purchase.offer(), newsvendor.performance.cost(), List.copyOf(trials));
  }

  /** Under base stock alone, which is all that a zero-lead-time contract needs. */
  Performance baseStock(Purchase purchase) {
    return play(purchase, new BaseStock(purchase)).performance;
  }

  private Played newsvendor(Purchase purchase) {
    return newsvendors.computeIfAbsent(
        new Terms(purchase.offer().price(), purchase.offer().fixedFee()),
        terms -> {
          Newsvendor newsvendor = new Newsvendor(purchase);
          return play(newsvendor.purchase(), newsvendor);
        });
  }

  private Played play(Purchase purchase, Policy policy) {
    monitor.throwIfStopped();
    return new Played(purchase, policy, all.evaluate(purchase, policy));
  }

  /** Plays a selection of the paths, and corrects for it by the policy that behaves most alike. */
  private Played playSlow(
      Purchase purchase,
      Policy policy,
      Played openLoop,
      Played based,
      Played newsvendor,
      SolveMonitor step) {
    Evaluator selection = all.thinned(rollingPaths, risk(openLoop, based, newsvendor));
    Performance sampled = selection.evaluate(purchase, policy, step);
    return new Played(
        purchase,
        policy,
        Stream.of(openLoop, based, newsvendor)
            .map(
                reference ->
                    sampled.corrected(
                        selection.evaluate(reference.purchase, reference.policy),
                        reference.performance))
            .min(Comparator.comparingDouble(performance -> performance.cost().margin()))
            .orElseThrow());
  }

  /** What the commitments cost on each path, under the two quick policies together. */
  private double[][] risk(Played openLoop, Played based, Played newsvendor) {
    double[][] risk = all.pathCosts(openLoop.purchase, openLoop.policy);
    double[][] other = all.pathCosts(based.purchase, based.policy);
    double[][] free = all.pathCosts(newsvendor.purchase, newsvendor.policy);
    for (int batch = 0; batch < risk.length; batch++) {
      for (int path = 0; path < risk[batch].length; path++) {
        risk[batch][path] += other[batch][path] - 2 * free[batch][path];
      }
    }
    return risk;
  }

  private static Trial trial(PolicyKind kind, Played played, List<OptionalDouble> levels) {
    double[] quantities = Evaluator.firstDecision(played.purchase, played.policy);
    return new Trial(kind, played.performance, Arrays.stream(quantities).boxed().toList(), levels);
  }
}
