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
import planbook.models.contracts.input.Offer;
import planbook.models.contracts.input.Part;
import planbook.models.contracts.input.PolicyKind;
import planbook.models.contracts.input.Sampling;
import planbook.models.contracts.problem.Evaluation;
import planbook.models.contracts.problem.Policy;
import planbook.models.contracts.problem.PolicyEvaluator;
import planbook.models.contracts.problem.Purchase;
import planbook.models.contracts.result.OfferResult;
import planbook.models.contracts.result.PolicyResult;
import planbook.models.contracts.solver.BaseStockPolicy;
import planbook.models.contracts.solver.NewsvendorPolicy;
import planbook.models.contracts.solver.OpenLoopPolicy;

/**
 * Evaluates contracts for one part, all on the same demand paths, which no solver sees. It is not
 * thread-safe, and throws a {@code StoppedException} once the monitor asks for a stop.
 */
public final class Simulation {
  private record Evaluated(Purchase purchase, Policy policy, Evaluation evaluation) {}

  private record Terms(double price, double fixedFee) {}

  private final SolveMonitor monitor;
  private final Part part;
  private final int rollingPaths;
  private final PolicyEvaluator evaluator;
  private final Map<Terms, Evaluated> newsvendors = new HashMap<>();
  private int plannedSteps = 1;
  private int startedSteps;

  public Simulation(Part part, Sampling sampling, SolveMonitor monitor) {
    this.part = part;
    this.monitor = monitor;
    rollingPaths = sampling.rollingPaths();
    evaluator = PolicyEvaluator.of(part, sampling.paths(), sampling.seed());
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
  public OfferResult evaluate(Purchase purchase) {
    SolveMonitor step = nextStep("Evaluating " + purchase.offer().name());
    step.throwIfStopped();
    step.report(Progress.step("", 0));
    Evaluated openLoop = simulate(purchase, new OpenLoopPolicy(purchase));
    BaseStockPolicy baseStock = new BaseStockPolicy(purchase);
    Evaluated baseStockRun = simulate(purchase, baseStock);
    Evaluated newsvendor = newsvendor(purchase);
    List<OptionalDouble> levels =
        IntStream.range(0, part.periods()).mapToObj(baseStock::level).toList();
    List<PolicyResult> policyResults = new ArrayList<>();
    policyResults.add(
        policyResult(
            PolicyKind.OPEN_LOOP,
            openLoop,
            Collections.nCopies(part.periods(), OptionalDouble.empty())));
    policyResults.add(policyResult(PolicyKind.BASE_STOCK, baseStockRun, levels));
    if (rollingPaths > 0) {
      Evaluated rolling =
          baseStock.gainsFromRolling()
              ? simulateSubsample(
                  purchase, baseStock.rolling(), openLoop, baseStockRun, newsvendor, step)
              : baseStockRun;
      policyResults.add(policyResult(PolicyKind.ROLLING_BASE_STOCK, rolling, levels));
    }
    return new OfferResult(
        purchase.offer(), newsvendor.evaluation.cost(), List.copyOf(policyResults));
  }

  /** Evaluates base stock alone, which is optimal for a zero-lead-time contract. */
  Evaluation baseStock(Purchase purchase) {
    return simulate(purchase, new BaseStockPolicy(purchase)).evaluation;
  }

  private Evaluated newsvendor(Purchase purchase) {
    return newsvendors.computeIfAbsent(
        new Terms(purchase.offer().price(), purchase.offer().fixedFee()),
        terms -> {
          NewsvendorPolicy newsvendor = new NewsvendorPolicy(purchase);
          return simulate(newsvendor.purchase(), newsvendor);
        });
  }

  private Evaluated simulate(Purchase purchase, Policy policy) {
    monitor.throwIfStopped();
    return new Evaluated(purchase, policy, evaluator.evaluate(purchase, policy));
  }

  /**
   * Simulates a subsample of the paths. Of the three other policies, the one that gives the
   * narrowest confidence interval serves as the control variate.
   */
  private Evaluated simulateSubsample(
      Purchase purchase,
      Policy policy,
      Evaluated openLoop,
      Evaluated baseStockRun,
      Evaluated newsvendor,
      SolveMonitor step) {
    PolicyEvaluator selection =
        evaluator.subsample(rollingPaths, risk(openLoop, baseStockRun, newsvendor));
    Evaluation sampled = selection.evaluate(purchase, policy, step);
    return new Evaluated(
        purchase,
        policy,
        Stream.of(openLoop, baseStockRun, newsvendor)
            .map(
                reference ->
                    sampled.corrected(
                        selection.evaluate(reference.purchase, reference.policy),
                        reference.evaluation))
            .min(Comparator.comparingDouble(evaluation -> evaluation.cost().margin()))
            .orElseThrow());
  }

  /** On each path, the extra cost of open loop and of base stock over the newsvendor, added up. */
  private double[][] risk(Evaluated openLoop, Evaluated baseStockRun, Evaluated newsvendor) {
    double[][] risk = evaluator.pathCosts(openLoop.purchase, openLoop.policy);
    double[][] other = evaluator.pathCosts(baseStockRun.purchase, baseStockRun.policy);
    double[][] free = evaluator.pathCosts(newsvendor.purchase, newsvendor.policy);
    for (int batch = 0; batch < risk.length; batch++) {
      for (int path = 0; path < risk[batch].length; path++) {
        risk[batch][path] += other[batch][path] - 2 * free[batch][path];
      }
    }
    return risk;
  }

  private static PolicyResult policyResult(
      PolicyKind kind, Evaluated evaluated, List<OptionalDouble> levels) {
    double[] quantities = PolicyEvaluator.firstDecision(evaluated.purchase, evaluated.policy);
    return new PolicyResult(
        kind, evaluated.evaluation, Arrays.stream(quantities).boxed().toList(), levels);
  }
}
