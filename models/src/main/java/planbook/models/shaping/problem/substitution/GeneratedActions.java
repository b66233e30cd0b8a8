package planbook.models.shaping.problem.substitution;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import planbook.models.Deadline;
import planbook.models.shaping.input.Action;
import planbook.models.shaping.input.Campaign;
import planbook.models.shaping.input.Portfolio;
import planbook.models.shaping.input.Product;
import planbook.models.shaping.input.Segment;
import planbook.models.shaping.input.choice.Offer;

/** Actions for a planner who lists none: each segment's nearest products, at a few discounts. */
public final class GeneratedActions {
  public static final List<Double> DISCOUNTS = List.of(0.02, 0.05, 0.1, 0.2);

  /** Generated actions have no name and no fixed cost. */
  private static final Campaign UNNAMED = new Campaign("", 0);

  private static final int PER_REASON = 2;
  private static final int SCARCEST_PARTS = 4;
  private static final double SMALLEST_TAKE_UP = 0.005;

  private final Portfolio portfolio;

  /** How many times stock and supply cover the forecast's use. */
  private final double[] componentCover;

  /** For each product, the cover of its scarcest component. */
  private final double[] cover;

  private GeneratedActions(Portfolio portfolio) {
    this.portfolio = portfolio;
    double[] supplied = portfolio.openingStock();
    double[] demand = new double[portfolio.products().size()];
    for (int week = 0; week < portfolio.weeks(); week++) {
      supplied = portfolio.available(week, supplied);
    }
    for (Segment segment : portfolio.segments()) {
      demand[segment.product()] += Arrays.stream(segment.forecast()).sum();
    }
    double[] used = portfolio.use(demand);
    componentCover = supplied;
    Arrays.setAll(componentCover, at -> componentCover[at] / (used[at] + 1e-9));
    cover = new double[demand.length];
    Arrays.fill(cover, Double.POSITIVE_INFINITY);
    for (int product = 0; product < cover.length; product++) {
      for (Product.Part part : portfolio.products().get(product).parts()) {
        cover[product] = Math.min(cover[product], componentCover[part.component()]);
      }
    }
  }

  /** The actions of all segments, given the substitution of each customer type. */
  public static List<Action> of(Portfolio portfolio, List<Substitution> byType, Deadline deadline) {
    GeneratedActions generator = new GeneratedActions(portfolio);
    return IntStream.range(0, portfolio.segments().size())
        .parallel()
        .mapToObj(
            segment -> {
              deadline.checkpoint();
              int type = portfolio.segments().get(segment).customerType();
              return generator.actions(segment, byType.get(type));
            })
        .flatMap(List::stream)
        .toList();
  }

  private List<Action> actions(int segment, Substitution substitution) {
    int first = portfolio.segments().get(segment).product();
    List<Action> actions = new ArrayList<>();
    for (int product : candidates(first, substitution.nearestTo(first))) {
      for (double discount : substitution.respondsToPrice() ? DISCOUNTS : List.of(0.0)) {
        List<Action.Move> moves = substitution.moves(first, List.of(new Offer(product, discount)));
        if (moves.get(0).share() >= SMALLEST_TAKE_UP) {
          actions.add(new Action(UNNAMED, segment, moves, 0));
        }
      }
    }
    return actions;
  }

  /**
   * The nearest products of each kind. These often share the short component, so it adds the
   * nearest products that are better supplied, and the nearest that use less of each scarce
   * component.
   */
  private Set<Integer> candidates(int first, List<Integer> nearest) {
    List<Integer> buildable = nearest.stream().filter(other -> cover[other] > 0).toList();
    Product own = portfolio.products().get(first);
    List<Predicate<Integer>> reasons = new ArrayList<>();
    for (OfferKind kind : OfferKind.values()) {
      reasons.add(other -> OfferKind.of(own.price(), product(other).price()) == kind);
    }
    reasons.add(other -> cover[other] > Math.max(1, cover[first]) + 0.02);
    own.parts().stream()
        .sorted(Comparator.comparingDouble(part -> componentCover[part.component()]))
        .limit(SCARCEST_PARTS)
        .forEach(
            part ->
                reasons.add(
                    other -> product(other).quantityOf(part.component()) < part.quantity()));
    Set<Integer> chosen = new TreeSet<>();
    reasons.forEach(
        reason -> buildable.stream().filter(reason).limit(PER_REASON).forEach(chosen::add));
    return chosen;
  }

  private Product product(int index) {
    return portfolio.products().get(index);
  }
}
