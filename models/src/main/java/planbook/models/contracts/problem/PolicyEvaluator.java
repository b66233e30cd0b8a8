package planbook.models.contracts.problem;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import planbook.models.Progress;
import planbook.models.SolveMonitor;
import planbook.models.contracts.input.Part;
import planbook.models.contracts.input.StockCosts;

/**
 * Simulates a policy on the demand paths, checks every decision against the contract, and adds up
 * the cost. It knows nothing of how a policy was found.
 *
 * <p>Two techniques reduce the variance without changing the mean. A period is charged its expected
 * holding and backorder cost, given its stock after the order. Demand's deviation from its
 * expectation, valued at the price, is subtracted as a control variate.
 */
public final class PolicyEvaluator {
  private static final double TOLERANCE = 1e-9;

  private final Part part;
  private final DemandPaths paths;
  private final List<LossFunction> lossFunctions;

  /** For each batch, the paths to simulate. Empty means all paths. */
  private final List<List<WeightedPath>> selection;

  private PolicyEvaluator(
      Part part,
      DemandPaths paths,
      List<LossFunction> lossFunctions,
      List<List<WeightedPath>> selection) {
    this.selection = selection;
    this.part = part;
    this.paths = paths;
    this.lossFunctions = lossFunctions;
  }

  public static PolicyEvaluator of(Part part, int paths, long seed) {
    return new PolicyEvaluator(
        part,
        DemandPaths.draw(part.demand(), paths, seed),
        part.demand().parallelStream().map(LossFunction::new).toList(),
        List.of());
  }

  /**
   * An evaluator on a weighted subsample of about {@code count} paths, for a slow policy.
   *
   * @param risk by batch and path, a figure that is extreme where that policy's cost is likely to
   *     be extreme
   */
  public PolicyEvaluator subsample(int count, double[][] risk) {
    if (count >= paths.size()) {
      return this;
    }
    return new PolicyEvaluator(
        part,
        paths,
        lossFunctions,
        IntStream.range(0, paths.batches())
            .parallel()
            .mapToObj(batch -> paths.select(batch, count, risk[batch]))
            .toList());
  }

  public int paths() {
    return IntStream.range(0, paths.batches()).map(this::size).sum();
  }

  private int size(int batch) {
    return selection.isEmpty() ? paths.size(batch) : selection.get(batch).size();
  }

  /** The cost of every path, by batch and path. A subsample has no effect on it. */
  public double[][] pathCosts(Purchase purchase, Policy policy) {
    return IntStream.range(0, paths.batches())
        .parallel()
        .mapToObj(
            batch -> {
              PathSums sums = new PathSums(purchase);
              return IntStream.range(0, paths.size(batch))
                  .mapToDouble(
                      path ->
                          simulate(
                              purchase, policy.newBuyer(), batch, new WeightedPath(path, 1), sums))
                  .toArray();
            })
        .toArray(double[][]::new);
  }

  /** Throws {@link ContractBreachException} at the first decision outside the contract. */
  public Evaluation evaluate(Purchase purchase, Policy policy) {
    return evaluateBatches(purchase, policy, () -> {});
  }

  /**
   * Evaluates a slow policy. It reports the share of paths done, and obeys a stop between paths.
   */
  public Evaluation evaluate(Purchase purchase, Policy policy, SolveMonitor monitor) {
    int total = paths();
    int reportEvery = Math.max(1, total / 20);
    AtomicInteger started = new AtomicInteger();
    Object reporting = new Object();
    return evaluateBatches(
        purchase,
        policy,
        () -> {
          monitor.throwIfStopped();
          if (started.incrementAndGet() % reportEvery == 0) {
            // The lock keeps the reports of several threads in rising order.
            synchronized (reporting) {
              monitor.report(Progress.step("", (double) started.get() / total));
            }
          }
        });
  }

  private Evaluation evaluateBatches(Purchase purchase, Policy policy, Runnable beforePath) {
    List<PathSums> batchSums =
        IntStream.range(0, paths.batches())
            .parallel()
            .mapToObj(
                batch -> {
                  PathSums sums = new PathSums(purchase);
                  for (int i = 0; i < size(batch); i++) {
                    beforePath.run();
                    WeightedPath sampled =
                        selection.isEmpty() ? new WeightedPath(i, 1) : selection.get(batch).get(i);
                    simulate(purchase, policy.newBuyer(), batch, sampled, sums);
                  }
                  return sums;
                })
            .toList();
    return PathSums.sum(batchSums, part.expectedDemand());
  }

  /** The current period's order and commitments, checked against the contract. */
  public static double[] firstDecision(Purchase purchase, Policy policy) {
    double[] agreed = purchase.inForce();
    double[] decided = agreed.clone();
    policy.newBuyer().decide(0, purchase.part().openingStock(), decided);
    accept(purchase, 0, decided, agreed);
    return agreed;
  }

  private double simulate(
      Purchase purchase, Policy.Buyer buyer, int batch, WeightedPath sampled, PathSums sums) {
    StockCosts costs = part.costs();
    double price = purchase.offer().price();
    double[] agreed = purchase.inForce();
    double[] decided = agreed.clone();
    double stock = part.openingStock();
    double cost = purchase.offer().fixedFee();
    double served = 0;
    for (int now = 0; now < agreed.length; now++) {
      buyer.decide(now, stock, decided);
      accept(purchase, now, decided, agreed);
      sums.decision(now, agreed, sampled.weight());
      stock += agreed[now];
      double expected = lossFunctions.get(now).expectedDemand();
      double backlog = lossFunctions.get(now).at(stock);
      double left = stock - expected + backlog;
      cost += price * agreed[now] + costs.holding() * left + costs.backorder() * backlog;
      served += Math.max(0, expected - backlog);
      if (now == agreed.length - 1) {
        cost -= costs.salvage() * left;
      } else {
        double demand = paths.demand(batch, sampled.path(), now);
        cost -= price * (demand - expected);
        stock -= demand;
      }
    }
    sums.path(cost, served, sampled.weight());
    return cost;
  }

  private static void accept(Purchase purchase, int now, double[] decided, double[] agreed) {
    for (int period = now; period < agreed.length; period++) {
      double least = purchase.least(now, period, agreed[period]);
      double most = purchase.most(now, period, agreed[period]);
      double quantity = decided[period];
      if (!(Double.isFinite(quantity)
          && quantity >= least * (1 - TOLERANCE)
          && quantity <= most * (1 + TOLERANCE))) {
        throw new ContractBreachException(now, period, quantity, least, most);
      }
      agreed[period] = quantity;
    }
  }
}
