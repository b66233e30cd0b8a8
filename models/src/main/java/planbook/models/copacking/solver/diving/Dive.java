package planbook.models.copacking.solver.diving;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import planbook.models.copacking.solver.column.Restriction;
import planbook.models.copacking.solver.column.Schedule;
import planbook.models.copacking.solver.column.SharedResources;
import planbook.models.copacking.solver.diving.Choices.Choice;
import planbook.models.copacking.solver.master.ColumnGeneration;
import planbook.models.copacking.solver.master.FractionalSchedule;
import planbook.models.copacking.solver.rounding.CandidatePlan;
import planbook.models.copacking.solver.rounding.Rounding;
import planbook.models.copacking.solver.state.SearchState;

/**
 * Turns an LP solution into a plan. It restricts fractional products and solves the LP again: first
 * their sites, since moves cost most, then their weeks of release, and last their quantities. Many
 * products are restricted in batches. Few are restricted one at a time, and a costly choice is
 * weighed against the next ones.
 */
public final class Dive {
  private static final int MOST_BATCHES = 25;
  private static final int MOST_STEPS = 200;

  /** A long dive is rounded this often, and ends once the LP is no better than that plan. */
  private static final int STEPS_PER_ROUNDING = 25;

  /** After this many restrictions, all of a product's weeks are fixed at once. */
  private static final int PARTIAL_RESTRICTIONS = 3;

  /**
   * The users of a material are priced when its price moves, so pricing all products can wait this
   * much longer.
   */
  private static final int SLACK_WITH_MATERIALS = 10;

  private static final int PRICING_ROUNDS = 3;
  private static final int CHOICES_WEIGHED = 3;

  /** A saving below this share of the cost is not worth another round. */
  private static final double NEGLIGIBLE = 2e-5;

  private final SearchState search;
  private final @Nullable SplittableRandom random;

  private final Reservations reservations;

  /** The products that are left to the rounding. */
  private final boolean[] settled;

  /** How often each product has been restricted. */
  private final int[] restrictions;

  private final double[] materialsPricedAt;
  private final double negligible;
  private ColumnGeneration relaxation;
  private double cutoff;
  private Optional<CandidatePlan> best = Optional.empty();

  /** The LP's cost when all products were last priced, less what that saved. */
  private double pricedCost;

  /**
   * Prepares a dive.
   *
   * @param start a solved LP, which the dive changes
   * @param random randomises the choices; null always takes the most promising
   * @param cutoff the dive gives up when it cannot end below this
   */
  public Dive(
      SearchState search,
      ColumnGeneration start,
      @Nullable SplittableRandom random,
      double cutoff) {
    this.search = search;
    relaxation = start;
    this.random = random;
    this.cutoff = cutoff;
    pricedCost = start.cost();
    reservations = new Reservations(search, start);
    settled = new boolean[search.products()];
    restrictions = new int[settled.length];
    materialsPricedAt = start.prices().clone();
    negligible =
        Math.max(NEGLIGIBLE * Math.abs(start.cost()), 0.1 * search.allowedGap(start.cost()));
  }

  public Optional<CandidatePlan> run() {
    restrictAll(
        fractional ->
            fractional.mixesSites() ? choices(fractional).ofSites(this::noise) : List.of());

    if (isHopeless() || search.isInterrupted()) {
      return Rounding.cheaper(
          best, isHopeless() ? Optional.empty() : Rounding.of(search, relaxation));
    }
    for (int p = 0; p < search.products(); p++) {
      FractionalSchedule fractional = new FractionalSchedule(search.problem, p, relaxation.mix(p));
      Choice choice =
          fractional.mixesSites()
              ? choices(fractional).ofSites(this::noise).get(0)
              : choices(fractional).ofPresentSites();
      if (fractional.mix().size() > 1) {
        apply(relaxation, p, choice);
      } else {
        relaxation.restrict(p, choice.restriction());
      }
    }
    reoptimise(new int[0]);
    restrictAll(
        fractional -> {
          Choices choices = choices(fractional);
          if (choices.mixesReleases()) {
            return choices.ofReleases(
                search.isLarge() || restrictions[fractional.product()] > PARTIAL_RESTRICTIONS,
                this::noise);
          }
          return choices.firstBrokenLot().stream()
              .boxed()
              .flatMap(week -> choices.ofQuantity(week).stream())
              .toList();
        });
    if (!isHopeless()) {
      round();
    }
    return best;
  }

  private void round() {
    best = Rounding.cheaper(best, Rounding.of(search, relaxation));
    cutoff = Math.min(cutoff, best.map(plan -> plan.cost() - negligible).orElse(cutoff));
  }

  private Choices choices(FractionalSchedule fractional) {
    return new Choices(search, relaxation, fractional);
  }

  private boolean isHopeless() {
    return (Double.isFinite(cutoff) && relaxation.cost() >= cutoff) || search.canAbandon();
  }

  private record Open(int product, List<Choice> choices) {}

  /** Large products go first, while small ones can still compensate for them. */
  private void restrictAll(Function<FractionalSchedule, List<Choice>> choicesOf) {
    for (int step = 0;
        step < (search.isLarge() ? MOST_BATCHES : MOST_STEPS)
            && !isHopeless()
            && !search.isInterrupted();
        step++) {
      Stream<Open> open =
          FractionalSchedule.allFractional(search, relaxation).stream()
              .filter(fractional -> !settled[fractional.product()])
              .map(fractional -> Map.entry(fractional, fractional.shifts() * noise()))
              .sorted(Map.Entry.<FractionalSchedule, Double>comparingByValue().reversed())
              .map(entry -> new Open(entry.getKey().product(), choicesOf.apply(entry.getKey())))
              .filter(product -> !product.choices.isEmpty());
      List<Open> next = search.isLarge() ? open.toList() : open.findFirst().stream().toList();
      if (next.isEmpty()) {
        return;
      }
      if (search.isLarge()) {
        restrictBatch(next);
      } else {
        restrictOne(next.get(0));
      }
      if (!search.isLarge() && (step + 1) % STEPS_PER_ROUNDING == 0) {
        round();
      }
    }
  }

  /**
   * Of the products that share a scarce material, one is restricted at a time, so that the others
   * can respond.
   */
  private void restrictBatch(List<Open> open) {
    Set<Integer> takenRows = new HashSet<>();
    List<Integer> batch = new ArrayList<>();
    for (Open product : open) {
      List<Integer> scarce =
          search.resources.materialUses(product.product).stream()
              .map(SharedResources.MaterialUse::row)
              .filter(row -> relaxation.prices()[row] > 1e-6)
              .toList();
      if (batch.size() <= open.size() / 4 && Collections.disjoint(takenRows, scarce)) {
        takenRows.addAll(scarce);
        batch.add(product.product);
        Optional<Choice> choice =
            product.choices.stream()
                .filter(own -> reservations.fits(product.product, own.restriction()))
                .findFirst();
        choice.ifPresent(
            own -> {
              reservations.reserve(product.product, own.restriction());
              apply(relaxation, product.product, own);
            });
        settled[product.product] = choice.isEmpty();
      }
    }
    reoptimise(batch.stream().mapToInt(Integer::intValue).toArray());
  }

  private void restrictOne(Open open) {
    ColumnGeneration chosen = null;
    List<Restriction> tried = new ArrayList<>();
    for (Choice choice : open.choices) {
      if (tried.size() == CHOICES_WEIGHED
          || (chosen != null && chosen.cost() - relaxation.cost() <= negligible)) {
        break;
      }
      if (tried.contains(choice.restriction())
          || !reservations.fits(open.product, choice.restriction())) {
        continue;
      }
      tried.add(choice.restriction());
      ColumnGeneration trial = new ColumnGeneration(relaxation);
      apply(trial, open.product, choice);
      trial.price(open.product);
      trial.solveMaster();
      if (trial.price(open.product) > negligible) {
        trial.solveMaster();
      }
      chosen =
          trial.bound() < Double.POSITIVE_INFINITY
                  && (chosen == null || trial.cost() < chosen.cost())
              ? trial
              : chosen;
    }
    if (chosen == null) {
      settled[open.product] = true;
      return;
    }
    relaxation = chosen;
    restrictions[open.product]++;
    reservations.reserve(open.product, relaxation.restriction(open.product));
    converge();
  }

  private void apply(ColumnGeneration to, int product, Choice choice) {
    to.restrict(product, choice.restriction());
    to.add(product, search.column(product, choice.start()));
  }

  private double noise() {
    return random == null ? 1 : random.nextDouble(0.2, 1.8);
  }

  private void reoptimise(int[] changed) {
    relaxation.price(changed);
    relaxation.solveMaster();
    for (int round = 0;
        round < PRICING_ROUNDS && relaxation.price(affectedByMaterials()) > 0;
        round++) {
      relaxation.solveMaster();
    }
    converge();
  }

  /** The products with a material whose price has moved since they were last chosen here. */
  private int[] affectedByMaterials() {
    Set<Integer> affected = new TreeSet<>();
    for (int row = search.resources.firstMaterialRow(); row < search.resources.count(); row++) {
      double price = relaxation.prices()[row];
      if (Math.abs(price - materialsPricedAt[row])
          > 1e-3 + 0.05 * Math.max(price, materialsPricedAt[row])) {
        affected.addAll(search.resources.usersOf(row));
        materialsPricedAt[row] = price;
      }
    }
    return affected.stream().mapToInt(Integer::intValue).toArray();
  }

  /** Pricing all products is slow, so it is skipped while the restrictions cost almost nothing. */
  private void converge() {
    for (int round = 0; round < 4 * PRICING_ROUNDS && !search.isInterrupted(); round++) {
      int[] violated = relaxation.violatedRows();
      if (violated.length == 0
          && (round >= PRICING_ROUNDS
              || relaxation.cost() - pricedCost
                  <= negligible
                      * (search.isLarge() && search.resources.hasMaterials()
                          ? SLACK_WITH_MATERIALS
                          : 1))) {
        return;
      }
      double saving = relaxation.priceAll(false);
      pricedCost = relaxation.cost() - (saving > negligible ? saving : 0);
      if (Double.isFinite(cutoff) && relaxation.bound() >= cutoff) {
        return;
      }
      if (round > 0 && search.isLarge()) {
        Arrays.stream(violated).forEach(this::freeUsers);
      }
      relaxation.raisePenalties();
      relaxation.solveMaster();
    }
  }

  /**
   * Takes back the releases and moves that were asked of a material's users, if it does not suffice
   * for them.
   */
  private void freeUsers(int row) {
    if (row >= search.resources.firstMaterialRow() && row < search.resources.count()) {
      for (int product : search.resources.usersOf(row)) {
        settled[product] = true;
        apply(
            relaxation,
            product,
            new Choice(
                relaxation.restriction(product).withoutDemands(),
                Schedule.firmOnly(search.problem.product(product), search.problem.horizon())));
      }
    }
  }
}
