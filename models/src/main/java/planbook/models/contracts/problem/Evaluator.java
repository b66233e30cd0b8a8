package planbook.models.contracts.problem;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import planbook.models.Progress;
import planbook.models.SolveMonitor;
import planbook.models.contracts.Part;
import planbook.models.contracts.StockCosts;

/**
 * Plays a policy through demand paths, holds every decision against the contract, and adds up what
 * it costs. It knows nothing of how a policy was found.
 *
 * <p>Two devices cut the noise and leave the mean as it is. A period is charged its expected
 * holding and backorder cost, given its stock after the order. And demand's departure from its
 * expectation, which is zero on average, is credited at the price.
 */
public final class Evaluator {
  private static final double TOLERANCE = 1e-9;

  private final Part part;
  private final DemandPaths paths;
  private final List<ShortfallCurve> curves;

  /** By batch, the paths that are played. Empty for all of them. */
  private final List<List<Draw>> selection;

  private Evaluator(
      Part part, DemandPaths paths, List<ShortfallCurve> curves, List<List<Draw>> selection) {
    this.selection = selection;
    this.part = part;
    this.paths = paths;
    this.curves = curves;
  }

  public static Evaluator of(Part part, int paths, long seed) {
    return new Evaluator(
        part,
        DemandPaths.draw(part.demand(), paths, seed),
        part.demand().parallelStream().map(ShortfallCurve::new).toList(),
        List.of());
  }

  /**
   * The same on about this many of its paths, weighted to stand for all, for a policy that is slow
   * to play.
   *
   * @param risk by batch and path, a figure that is unusual where that policy's cost may be
   */
  public Evaluator thinned(int count, double[][] risk) {
    if (count >= paths.size()) {
      return this;
    }
    return new Evaluator(
        part,
        paths,
        curves,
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

  /** What each of all paths costs, by batch and path. */
  public double[][] pathCosts(Purchase purchase, Policy policy) {
    return IntStream.range(0, paths.batches())
        .parallel()
        .mapToObj(
            batch -> {
              PathSums tally = new PathSums(purchase);
              return IntStream.range(0, paths.size(batch))
                  .mapToDouble(
                      path -> play(purchase, policy.newBuyer(), batch, new Draw(path, 1), tally))
                  .toArray();
            })
        .toArray(double[][]::new);
  }

  /** Throws {@link BreachException} at the first decision outside the contract. */
  public Performance evaluate(Purchase purchase, Policy policy) {
    return evaluateBatches(purchase, policy, () -> {});
  }

  /**
   * Evaluates a slow policy. It reports the share of paths done, and obeys a stop between paths.
   */
  public Performance evaluate(Purchase purchase, Policy policy, SolveMonitor monitor) {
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

  private Performance evaluateBatches(Purchase purchase, Policy policy, Runnable beforePath) {
    List<PathSums> tallies =
        IntStream.range(0, paths.batches())
            .parallel()
            .mapToObj(
                batch -> {
                  PathSums tally = new PathSums(purchase);
                  for (int i = 0; i < size(batch); i++) {
                    beforePath.run();
                    Draw draw = selection.isEmpty() ? new Draw(i, 1) : selection.get(batch).get(i);
                    play(purchase, policy.newBuyer(), batch, draw, tally);
                  }
                  return tally;
                })
            .toList();
    return PathSums.sum(tallies, part.expectedDemand());
  }

  /** The order and the commitments of the current period, once they are known to be permitted. */
  public static double[] firstDecision(Purchase purchase, Policy policy) {
    double[] agreed = purchase.inForce();
    double[] decided = agreed.clone();
    policy.newBuyer().decide(0, purchase.part().openingStock(), decided);
    accept(purchase, 0, decided, agreed);
    return agreed;
  }

  private double play(Purchase purchase, Policy.Buyer buyer, int batch, Draw draw, PathSums tally) {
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
      tally.decision(now, agreed, draw.weight());
      stock += agreed[now];
      double expected = curves.get(now).expectedDemand();
      double backlog = curves.get(now).at(stock);
      double left = stock - expected + backlog;
      cost += price * agreed[now] + costs.holding() * left + costs.backorder() * backlog;
      served += Math.max(0, expected - backlog);
      if (now == agreed.length - 1) {
        cost -= costs.salvage() * left;
      } else {
        double demand = paths.demand(batch, draw.path(), now);
        cost -= price * (demand - expected);
        stock -= demand;
      }
    }
    tally.path(cost, served, draw.weight());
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
        throw new BreachException(now, period, quantity, least, most);
      }
      agreed[period] = quantity;
    }
  }
}
