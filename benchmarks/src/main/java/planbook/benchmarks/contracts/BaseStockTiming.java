package planbook.benchmarks.contracts;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import planbook.benchmarks.measure.Page;
import planbook.models.contracts.problem.Policy;
import planbook.models.contracts.problem.PolicyEvaluator;
import planbook.models.contracts.problem.Purchase;
import planbook.models.contracts.solver.BaseStockPolicy;

/** Times the optimisation of one contract. It runs in a JVM of its own, to be cold and limited. */
public final class BaseStockTiming {
  private BaseStockTiming() {}

  /** The argument is the number of warm runs. */
  public static void main(String[] arguments) {
    int runs = Integer.parseInt(arguments[0]);
    row("Planbook", 12, BaseStockPolicy::new, runs);
    if (runs > 1) {
      row("Algorithm 3", 12, AlternatingSearch::new, 3);
      row("Planbook", 52, BaseStockPolicy::new, runs);
    }
  }

  private static void row(String method, int periods, Function<Purchase, Policy> solver, int runs) {
    Purchase purchase = Purchase.signing(PaperCase.steady(periods, 0.33), PaperCase.offer(10));
    double[] seconds = new double[1 + runs];
    Arrays.setAll(seconds, run -> seconds(solver, purchase));
    double cost =
        PolicyEvaluator.of(purchase.part(), runs > 1 ? 200_000 : 1000, 1)
            .evaluate(purchase, solver.apply(purchase))
            .cost()
            .mean();
    Page.row(
        method,
        String.valueOf(periods),
        String.format(Locale.ROOT, "%.3f s", seconds[0]),
        String.format(Locale.ROOT, "%.3f s", Page.median(Arrays.stream(seconds).skip(1))),
        String.format(Locale.ROOT, "%,.1f", cost));
  }

  private static double seconds(Function<Purchase, Policy> solver, Purchase purchase) {
    long started = System.nanoTime();
    PolicyEvaluator.firstDecision(purchase, solver.apply(purchase));
    return (double) (System.nanoTime() - started) / 1e9;
  }
}
