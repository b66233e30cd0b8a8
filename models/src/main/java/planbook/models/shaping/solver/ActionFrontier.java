package planbook.models.shaping.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import planbook.models.shaping.input.Action;
import planbook.models.shaping.input.Product;
import planbook.models.shaping.problem.ShapingProblem;
import planbook.models.shaping.solver.greedy.FixedCosts;
import planbook.models.shaping.solver.value.Curve;
import planbook.models.shaping.solver.value.Piece;

/**
 * The efficient trade-offs between one component's use and the gain from actions, with all other
 * components at fixed prices.
 */
final class ActionFrontier {
  /**
   * An action touches two components, so each counts half of its gain or loss. If both bore its
   * whole cost, their values could differ by twice what it costs to move demand between them.
   */
  private static final double OWN_PART = 0.5;

  /** An action, and the extra units of the component that one offer takes. */
  private record Option(int action, double use) {}

  private record Point(double use, double gain) {}

  private final ShapingProblem problem;
  private final int component;
  private final List<List<Option>> segments = new ArrayList<>();

  ActionFrontier(ShapingProblem problem, int component, List<List<Integer>> actionsBySegment) {
    this.problem = problem;
    this.component = component;
    double[] quantities =
        problem.portfolio().products().stream()
            .mapToDouble(product -> product.quantityOf(component))
            .toArray();
    for (List<Integer> actions : actionsBySegment) {
      if (actions.stream().anyMatch(action -> change(problem, action, quantities) != 0)) {
        segments.add(
            actions.stream()
                .map(action -> new Option(action, change(problem, action, quantities)))
                .sorted(Comparator.comparingDouble(Option::use))
                .toList());
      }
    }
  }

  /** The change that one offer makes to a total over all demand. */
  private static double change(ShapingProblem problem, int index, double[] perUnit) {
    return problem.plusOfferEffect(0, problem.actions().get(index), perUnit);
  }

  /** What one offer of each action gains in a week, with all components at their prices. */
  static double[] gains(ShapingProblem problem, int week, double[] prices, FixedCosts fixedCosts) {
    double[] net = new double[problem.portfolio().products().size()];
    for (int product = 0; product < net.length; product++) {
      net[product] = problem.product(product).margin();
      for (Product.Part part : problem.product(product).parts()) {
        net[product] -= part.quantity() * prices[part.component()];
      }
      net[product] = Math.max(0, net[product]);
    }
    return IntStream.range(0, problem.actions().size())
        .mapToDouble(
            action ->
                change(problem, action, net)
                    - problem.discountPerOffer(problem.actions().get(action))
                    - fixedCosts.perOffer(action, week))
        .toArray();
  }

  /** The value of stock when this week's best actions may first change its use. */
  Curve applyTo(Curve value, int week, double[] gains, double[] prices) {
    double freed = 0;
    List<Piece> pieces = new ArrayList<>();
    for (List<Option> options : segments) {
      Action first = problem.actions().get(options.get(0).action());
      double customers = problem.segmentOf(first).forecast()[week];
      List<Point> frontier = frontier(options, gains, prices[component]);
      freed -= customers * frontier.get(0).use();
      for (int at = 1; at < frontier.size(); at++) {
        Point from = frontier.get(at - 1);
        Point to = frontier.get(at);
        pieces.add(new Piece(customers * (to.use() - from.use()), slope(from, to)));
      }
    }
    return value.withTrades(freed, pieces);
  }

  /** The upper concave hull of a segment's options, including the option of no offer. */
  private static List<Point> frontier(List<Option> options, double[] gains, double ownPrice) {
    List<Point> hull = new ArrayList<>();
    boolean idleAdded = false;
    for (Option option : options) {
      if (!idleAdded && option.use() >= 0) {
        extend(hull, new Point(0, 0));
        idleAdded = true;
      }
      extend(
          hull,
          new Point(option.use(), OWN_PART * gains[option.action()] + ownPrice * option.use()));
    }
    if (!idleAdded) {
      extend(hull, new Point(0, 0));
    }
    return hull;
  }

  private static void extend(List<Point> hull, Point next) {
    if (!hull.isEmpty() && next.use() - hull.get(hull.size() - 1).use() < 1e-9) {
      if (hull.get(hull.size() - 1).gain() >= next.gain()) {
        return;
      }
      hull.remove(hull.size() - 1);
    }
    while (hull.size() > 1
        && slope(hull.get(hull.size() - 2), hull.get(hull.size() - 1))
            <= slope(hull.get(hull.size() - 1), next)) {
      hull.remove(hull.size() - 1);
    }
    hull.add(next);
  }

  private static double slope(Point from, Point to) {
    return (to.gain() - from.gain()) / (to.use() - from.use());
  }
}
