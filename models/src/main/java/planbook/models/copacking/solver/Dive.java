package planbook.models.copacking.solver;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import planbook.models.copacking.problem.ProductOutlook;

/**
 * Turns a relaxation into a plan by tying split products down, a few at a time, and letting all
 * others respond. Sites are settled first, since moves are dear; part shifts come second.
 */
final class Dive {
  private static final int SPARE_COLUMNS = 300;
  private static final int PRICING_ROUNDS = 3;
  private static final int PATTERN_STEPS = 8;

  /** A saving below this share of the cost is not worth another round. */
  private static final double NEGLIGIBLE = 2e-5;

  /** Nor is one below this share of the target gap. */
  private static final double OF_TARGET = 0.04;

  /** A blend that reaches further, in shifts, has no near substitute, and keeps its part shifts. */
  private static final double NEAR = 1;

  private final Search search;
  private final Relaxation relaxation;
  private final @Nullable SplittableRandom random;

  /** What the relaxation was last known to cost at least; ties only raise that. */
  private double pricedCost;

  /**
   * @param random varies the choices; null takes the likeliest each time
   */
  Dive(Search search, Relaxation start, @Nullable SplittableRandom random) {
    this.search = search;
    this.relaxation = new Relaxation(start);
    this.random = random;
    pricedCost = search.lowerBound();
  }

  /** Starts from a plan, with the chosen products tied to the sites that they have in it. */
  void startFrom(Incumbent plan, IntPredicate kept) {
    for (int p = 0; p < search.products(); p++) {
      Tie tie =
          kept.test(p)
              ? staying(new Blend(search.problem, p, Share.of(plan.columns().get(p))))
              : null;
      relaxation.tie(p, tie, plan.columns().get(p).schedule());
    }
    converge();
  }

  /** Makes up to this many steps while the cost is under the cutoff. True when no step is left. */
  boolean settleSites(int steps, double cutoff) {
    for (int step = 0;
        step < steps && relaxation.cost() < cutoff && !search.isInterrupted();
        step++) {
      List<Blend> mixed = mixed();
      if (mixed.isEmpty()) {
        return true;
      }
      // The largest go first, while there are still small ones to make up for them.
      Map<Integer, Double> size = new HashMap<>();
      mixed.forEach(blend -> size.put(blend.product(), blend.shifts() * noise(0.3, 1)));
      List<Blend> batch =
          mixed.stream()
              .sorted(
                  Comparator.comparingDouble(blend -> -requireNonNull(size.get(blend.product()))))
              .limit(1 + mixed.size() / 4)
              .toList();
      batch.forEach(this::tieToSites);
      reoptimise(batch);
    }
    return false;
  }

  /** The best plan from here, unless it cannot beat the cutoff. This dive stays where it is. */
  Optional<Draft> plan(double cutoff) {
    Dive rest = new Dive(search, relaxation, random);
    rest.pricedCost = pricedCost;
    if (relaxation.cost() < cutoff) {
      rest.tieAllToSites();
    }
    return rest.settlePartShifts(cutoff);
  }

  private List<Blend> mixed() {
    return Blend.split(search, relaxation).stream().filter(Blend::mixesSites).toList();
  }

  private void tieAllToSites() {
    List<Blend> mixed = mixed();
    mixed.forEach(this::tieToSites);
    for (int p = 0; p < search.products(); p++) {
      Share share = relaxation.share(p);
      if (share.tie() == null) {
        relaxation.tie(
            p, staying(new Blend(search.problem, p, share)), share.heaviest().schedule());
      }
    }
    reoptimise(mixed);
  }

  private Tie staying(Blend blend) {
    return Tie.toSites(search.problem, blend.product(), blend.everyWeek(blend.busiestSites()));
  }

  private void tieToSites(Blend blend) {
    int product = blend.product();
    ProductOutlook outlook = search.problem.product(product);
    int[] sites = draw(blend.share()).site();
    double extraMoves =
        ScheduleCost.reallocationCost(search.problem, outlook, blend.busiestSites())
            - ScheduleCost.reallocationCost(search.problem, outlook, sites);
    if (blend.fills() && extraMoves < fillingSaves(product) * noise(0.3, 2)) {
      sites = blend.busiestSites();
    }
    sites = blend.everyWeek(sites);
    relaxation.tie(product, Tie.toSites(search.problem, product, sites), blend.rounded(sites));
  }

  /** What filling with this product saves on filling with those that need no move. */
  private double fillingSaves(int product) {
    return relaxation.filled().entrySet().stream()
        .filter(filled -> filled.getKey().product() == product)
        .mapToDouble(
            filled ->
                filled.getValue()
                    * search.fillers.advantage(filled.getKey(), relaxation::isResident))
        .sum();
  }

  /** One of the blended schedules, the likelier the heavier it is. */
  private Schedule draw(Share share) {
    double rest = random == null ? 0 : random.nextDouble();
    for (Share.Weighted part : share.blend()) {
      rest -= part.weight();
      if (rest < 0) {
        return part.column().schedule();
      }
    }
    return share.heaviest().schedule();
  }

  private double noise(double from, double to) {
    return random == null ? 1 : random.nextDouble(from, to);
  }

  private Optional<Draft> settlePartShifts(double cutoff) {
    Optional<Draft> best = Optional.empty();
    for (int step = 0; Double.isInfinite(cutoff) || relaxation.cost() < cutoff; step++) {
      best = Rounding.cheaper(best, Rounding.of(search, relaxation));
      cutoff = Math.min(cutoff, best.map(Draft::cost).orElse(cutoff));
      List<Blend> costly =
          Blend.split(search, relaxation).stream()
              .filter(blend -> blend.unpaidPartShifts() > 1e-6)
              .toList();
      if (step == PATTERN_STEPS
          || costly.isEmpty()
          || search.meetsTarget(cutoff)
          || search.isInterrupted()) {
        break;
      }
      costly.forEach(this::tieToPattern);
      reoptimise(costly);
    }
    return best;
  }

  private void tieToPattern(Blend blend) {
    Schedule start =
        blend.fills() || blend.span() > NEAR
            ? blend.rounded()
            : blend.share().heaviest().schedule();
    relaxation.tie(blend.product(), Tie.toPattern(search.problem, blend.product(), start), start);
  }

  private void reoptimise(List<Blend> tied) {
    Set<Integer> changed = tied.stream().map(Blend::product).collect(Collectors.toSet());
    if (!changed.isEmpty()) {
      relaxation.price(changed::contains, false);
    }
    converge();
  }

  /** Pricing all products is the dear part, so it is left out while ties cost next to nothing. */
  private void converge() {
    for (int round = 0; !search.isOvertime() && relaxation.solveMaster(SPARE_COLUMNS); round++) {
      double negligible =
          Math.max(NEGLIGIBLE, OF_TARGET * search.limits().targetGap()) * relaxation.cost();
      int rounds = relaxation.isBreached() ? 4 * PRICING_ROUNDS : PRICING_ROUNDS;
      if (round >= rounds
          || search.isInterrupted()
          || relaxation.cost() - pricedCost <= negligible) {
        return;
      }
      pricedCost = relaxation.cost();
      double saving = relaxation.price(product -> true, false);
      if (saving <= negligible) {
        return;
      }
      pricedCost -= saving;
    }
  }
}
