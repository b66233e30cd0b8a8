package planbook.models.copacking.solver.diving;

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
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.solver.column.DiveRestriction;
import planbook.models.copacking.solver.column.Schedule;
import planbook.models.copacking.solver.column.ScheduleCost;
import planbook.models.copacking.solver.master.ColumnGeneration;
import planbook.models.copacking.solver.master.ColumnPool;
import planbook.models.copacking.solver.master.FractionalSchedule;
import planbook.models.copacking.solver.rounding.CandidatePlan;
import planbook.models.copacking.solver.rounding.Rounding;
import planbook.models.copacking.solver.state.Incumbent;
import planbook.models.copacking.solver.state.SearchState;

/**
 * Turns the LP solution into a plan. It restricts a few fractional products at a time and solves
 * the LP again. Sites are fixed first, since moves cost most; part shifts come second.
 */
final class Dive {
  private static final int SPARE_COLUMNS = 300;
  private static final int PRICING_ROUNDS = 3;
  private static final int PATTERN_STEPS = 8;

  /** A saving below this share of the cost is not worth another round. */
  private static final double NEGLIGIBLE = 2e-5;

  /** A saving below this share of the target gap is not worth another round either. */
  private static final double OF_TARGET = 0.04;

  /**
   * A fractional schedule further than this from its heaviest column, in shifts, is rounded
   * instead.
   */
  private static final double NEAR = 1;

  private final SearchState search;
  private final ColumnGeneration relaxation;
  private final @Nullable SplittableRandom random;

  /** The last known lower bound on the LP, which further restrictions can only raise. */
  private double pricedCost;

  /**
   * @param random randomises the choices; null always takes the heaviest column
   */
  Dive(SearchState search, ColumnGeneration start, @Nullable SplittableRandom random) {
    this.search = search;
    this.relaxation = new ColumnGeneration(start);
    this.random = random;
    pricedCost = search.lowerBound();
  }

  /** Starts from a plan, with the chosen products restricted to their sites in it. */
  void startFrom(Incumbent plan, IntPredicate kept) {
    for (int p = 0; p < search.products(); p++) {
      DiveRestriction restriction =
          kept.test(p)
              ? toCurrentSites(
                  new FractionalSchedule(search.problem, p, ColumnPool.of(plan.columns().get(p))))
              : null;
      relaxation.restrict(p, restriction, plan.columns().get(p).schedule());
    }
    converge();
  }

  /**
   * Fixes sites for up to this many steps, while the cost is under the cutoff. True when all are
   * fixed.
   */
  boolean fixSites(int steps, double cutoff) {
    for (int step = 0;
        step < steps && relaxation.cost() < cutoff && !search.isInterrupted();
        step++) {
      List<FractionalSchedule> mixed = mixed();
      if (mixed.isEmpty()) {
        return true;
      }
      // Large products go first, while small ones can still compensate for them.
      Map<Integer, Double> size = new HashMap<>();
      mixed.forEach(
          fractional -> size.put(fractional.product(), fractional.shifts() * noise(0.3, 1)));
      List<FractionalSchedule> batch =
          mixed.stream()
              .sorted(
                  Comparator.comparingDouble(
                      fractional -> -requireNonNull(size.get(fractional.product()))))
              .limit(1 + mixed.size() / 4)
              .toList();
      batch.forEach(this::restrictToSites);
      reoptimise(batch);
    }
    return false;
  }

  /** Finishes a copy of this dive. Empty when it cannot beat the cutoff. */
  Optional<CandidatePlan> plan(double cutoff) {
    Dive rest = new Dive(search, relaxation, random);
    rest.pricedCost = pricedCost;
    if (relaxation.cost() < cutoff) {
      rest.restrictAllToSites();
    }
    return rest.fixPartShifts(cutoff);
  }

  private List<FractionalSchedule> mixed() {
    return FractionalSchedule.allFractional(search, relaxation).stream()
        .filter(FractionalSchedule::mixesSites)
        .toList();
  }

  private void restrictAllToSites() {
    List<FractionalSchedule> mixed = mixed();
    mixed.forEach(this::restrictToSites);
    for (int p = 0; p < search.products(); p++) {
      ColumnPool pool = relaxation.pool(p);
      if (pool.restriction() == null) {
        relaxation.restrict(
            p,
            toCurrentSites(new FractionalSchedule(search.problem, p, pool)),
            pool.heaviest().schedule());
      }
    }
    reoptimise(mixed);
  }

  private DiveRestriction toCurrentSites(FractionalSchedule fractional) {
    return DiveRestriction.toSites(
        search.problem,
        fractional.product(),
        fractional.withEveryWeekAssigned(fractional.busiestSites()));
  }

  private void restrictToSites(FractionalSchedule fractional) {
    int product = fractional.product();
    ProductProblem productProblem = search.problem.product(product);
    int[] sites = draw(fractional.pool()).site();
    double extraMoves =
        ScheduleCost.reallocationCost(search.problem, productProblem, fractional.busiestSites())
            - ScheduleCost.reallocationCost(search.problem, productProblem, sites);
    if (fractional.hasSurplus() && extraMoves < surplusSaving(product) * noise(0.3, 2)) {
      sites = fractional.busiestSites();
    }
    sites = fractional.withEveryWeekAssigned(sites);
    relaxation.restrict(
        product,
        DiveRestriction.toSites(search.problem, product, sites),
        fractional.rounded(sites));
  }

  /** What making surplus of this product saves against products that need no move. */
  private double surplusSaving(int product) {
    return relaxation.surplusShifts().entrySet().stream()
        .filter(filled -> filled.getKey().product() == product)
        .mapToDouble(
            filled ->
                filled.getValue()
                    * search.surplusColumns.advantage(filled.getKey(), relaxation::needsNoMove))
        .sum();
  }

  /** Draws one of the columns in use, with its weight as the probability. */
  private Schedule draw(ColumnPool pool) {
    double rest = random == null ? 0 : random.nextDouble();
    for (ColumnPool.Weighted part : pool.mix()) {
      rest -= part.weight();
      if (rest < 0) {
        return part.column().schedule();
      }
    }
    return pool.heaviest().schedule();
  }

  private double noise(double from, double to) {
    return random == null ? 1 : random.nextDouble(from, to);
  }

  private Optional<CandidatePlan> fixPartShifts(double cutoff) {
    Optional<CandidatePlan> best = Optional.empty();
    for (int step = 0; Double.isInfinite(cutoff) || relaxation.cost() < cutoff; step++) {
      best = Rounding.cheaper(best, Rounding.of(search, relaxation));
      cutoff = Math.min(cutoff, best.map(CandidatePlan::cost).orElse(cutoff));
      List<FractionalSchedule> costly =
          FractionalSchedule.allFractional(search, relaxation).stream()
              .filter(fractional -> fractional.unpaidPartShifts() > 1e-6)
              .toList();
      if (step == PATTERN_STEPS
          || costly.isEmpty()
          || search.meetsTarget(cutoff)
          || search.isInterrupted()) {
        break;
      }
      costly.forEach(this::restrictToPattern);
      reoptimise(costly);
    }
    return best;
  }

  private void restrictToPattern(FractionalSchedule fractional) {
    Schedule start =
        fractional.hasSurplus() || fractional.distanceFromHeaviest() > NEAR
            ? fractional.rounded()
            : fractional.pool().heaviest().schedule();
    relaxation.restrict(
        fractional.product(),
        DiveRestriction.toPattern(search.problem, fractional.product(), start),
        start);
  }

  private void reoptimise(List<FractionalSchedule> restricted) {
    Set<Integer> changed =
        restricted.stream().map(FractionalSchedule::product).collect(Collectors.toSet());
    if (!changed.isEmpty()) {
      relaxation.price(changed::contains, false);
    }
    converge();
  }

  /** Pricing all products is slow, so it is skipped while the restrictions cost almost nothing. */
  private void converge() {
    for (int round = 0; !search.canAbandon() && relaxation.solveMaster(SPARE_COLUMNS); round++) {
      double negligible =
          Math.max(NEGLIGIBLE, OF_TARGET * search.limits().targetGap()) * relaxation.cost();
      int rounds = relaxation.violatesContracts() ? 4 * PRICING_ROUNDS : PRICING_ROUNDS;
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
