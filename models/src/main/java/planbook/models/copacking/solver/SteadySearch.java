package planbook.models.copacking.solver;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.problem.LastLines;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.solver.branching.BranchAndPrice;
import planbook.models.copacking.solver.diving.Dive;
import planbook.models.copacking.solver.improvement.CheapestChanges;
import planbook.models.copacking.solver.improvement.EarlyService;
import planbook.models.copacking.solver.master.ColumnGeneration;
import planbook.models.copacking.solver.master.LagrangianBound;
import planbook.models.copacking.solver.master.Prices;
import planbook.models.copacking.solver.master.RootRelaxation;
import planbook.models.copacking.solver.rounding.CandidatePlan;
import planbook.models.copacking.solver.rounding.Replanning;
import planbook.models.copacking.solver.rounding.Rounding;
import planbook.models.copacking.solver.state.Incumbent;
import planbook.models.copacking.solver.state.SearchState;

/**
 * A solve that starts from the last plan, and changes as little of it as the target gap allows. It
 * first plans the revised products alone, then single others, then lets all give way at falling
 * change costs, and only then searches freely.
 */
final class SteadySearch {
  /** Up to this share of the products, or this many, revisions are local. */
  private static final double LOCAL_SHARE = 0.2;

  private static final int LOCAL_PRODUCTS = 3;

  /** The change costs of the products that were not revised, as shares of the target gap. */
  private static final double[] CHANGE_COSTS = {0.3, 0.08, 0.02};

  /**
   * A plan that misses the target by less than this share of its gap is tried with the quickest
   * means first.
   */
  private static final double NEAR_MISS = 0.1;

  /** This many products are changed one by one before all may give way. */
  private static final int SINGLE_PRODUCTS = 4;

  private static final int BRIEF_STEPS = 6;

  private final SearchState search;
  private final SteadyPlans plans;
  private final CandidatePlan kept;
  private final boolean[] revised;
  private final boolean anyRevised;
  private final boolean local;
  private final double allowedGap;

  /** A line's share of the target gap, which any change must gain. */
  private final double leastGain;

  SteadySearch(SearchState search) {
    this.search = search;
    WeeklyProblem problem = search.problem;
    plans = new SteadyPlans(search);
    kept = CandidatePlan.ofLastPlan(search);
    boolean sameWeeks =
        problem.lastPlan().from().equals(problem.currentWeek())
            && problem.lastPlan().horizon() == problem.horizon();
    revised = new boolean[search.products()];
    int count = 0;
    for (int p = 0; p < revised.length; p++) {
      revised[p] =
          !sameWeeks
              || problem.product(p).lastLines().revision() != LastLines.Revision.NONE
              || kept.schedule(p).changes(problem.product(p)) > 0;
      count += revised[p] ? 1 : 0;
    }
    anyRevised = count > 0;
    local = sameWeeks && count <= Math.max(LOCAL_PRODUCTS, LOCAL_SHARE * revised.length);
    List<Release> lines =
        problem.lastPlan().lines().stream()
            .filter(
                line ->
                    line.week().since(problem.currentWeek()) >= 0
                        && problem.product(line.product()).hasRate(line.site()))
            .toList();
    // A plan that no longer fits loses far more sales than the new one will, so only its production
    // counts.
    allowedGap =
        search.allowedGap(
            local
                ? kept.cost()
                : lines.stream()
                    .mapToDouble(
                        line ->
                            line.quantity()
                                * problem.product(line.product()).rate(line.site()).unitCost())
                    .sum());
    leastGain = allowedGap / Math.max(1, lines.size());
  }

  SearchEnd run() {
    search.report("Starting from the last plan");
    Optional<LagrangianBound> stored =
        local
            ? LagrangianBound.raise(
                search, search.problem.lastPlan().prices(), kept.asIncumbent().columns())
            : Optional.empty();
    Optional<CandidatePlan> replanned = stored.flatMap(bound -> replanRevised(bound.prices()));
    // With many products the master would hardly raise this bound.
    if (replanned.isPresent() && anyRevised && search.isLarge() && isNearMiss()) {
      changeSingleProducts(stored.orElseThrow(), replanned.get(), 1);
    }
    if (stored.isPresent() && search.best().isPresent() && search.isDone()) {
      return new SearchEnd(stored.get().prices(), List.of());
    }
    if (local && stored.isEmpty() && kept.isFeasible()) {
      kept.submit();
    }
    ColumnGeneration root = RootRelaxation.solveFrom(search, p -> List.of(kept.schedule(p)));
    if (local) {
      Optional<CandidatePlan> start =
          stored.isEmpty() ? replanRevised(root.allPrices()) : replanned;
      if (!search.isLarge() && isNearMiss()) {
        branchBriefly(root);
      }
      start.ifPresent(
          plan -> changeSingleProducts(LagrangianBound.of(search, root), plan, SINGLE_PRODUCTS));
      for (int i = 0; i < CHANGE_COSTS.length && !plans.suffice(); i++) {
        dive(root, CHANGE_COSTS[i] * allowedGap);
      }
    } else if (search.problem.rules().stability().changeCostIn(search.problem.horizon() - 1)
        < leastGain) {
      dive(root, leastGain);
    }
    if (!search.isDone() || search.best().isEmpty()) {
      new PlanSearch(search, root, local && search.best().isPresent()).run();
    }
    if (!plans.suffice()) {
      search.best().ifPresent(this::takeBackSmallChanges);
    }
    plans.choose();
    if (!local) {
      EarlyService.improve(search, root);
    }
    return SearchEnd.of(root);
  }

  private boolean isNearMiss() {
    return search.costToProve() - search.lowerBound() < (1 + NEAR_MISS) * allowedGap;
  }

  private void branchBriefly(ColumnGeneration root) {
    BranchAndPrice tree = new BranchAndPrice(search, root);
    for (int step = 0; step < BRIEF_STEPS && !search.isDone() && !tree.isExhausted(); step++) {
      tree.step();
    }
  }

  /**
   * The problem in which a change costs at least this much for the products that were not revised.
   */
  private SearchState variant(double changeCost) {

    return search.forPart(
        search.problem.withChangeCosts(
            p -> own -> Math.max(own, revised[p] ? leastGain : Math.max(leastGain, changeCost))),
        allowedGap);
  }

  /** Products that must give way to the limits are planned anew too. */
  private Optional<CandidatePlan> replanRevised(Prices prices) {
    SearchState variant = variant(leastGain);
    CandidatePlan plan = CandidatePlan.of(variant, kept::schedule);
    Replanning alone = new Replanning(variant, plan, prices.marginal());
    IntStream.range(0, revised.length).filter(p -> revised[p]).forEach(alone::improve);
    Optional<CandidatePlan> feasible =
        plan.isFeasible() ? Optional.of(plan) : Rounding.repaired(variant, plan);
    feasible.ifPresent(
        repaired -> {
          Replanning others = new Replanning(variant, repaired, prices.marginal());
          IntStream.range(0, revised.length)
              .filter(p -> !repaired.schedule(p).sameAs(plan.schedule(p)))
              .forEach(others::improve);
          plans.add(repaired);
        });
    return feasible;
  }

  private void changeSingleProducts(LagrangianBound bound, CandidatePlan start, int most) {
    if (plans.suffice()) {
      return;
    }
    CheapestChanges changes =
        new CheapestChanges(
            search, bound, List.of(variant(leastGain), variant(CHANGE_COSTS[1] * allowedGap)));
    Optional<CandidatePlan> plan = Optional.of(start);
    for (int step = 0; step < most && plan.isPresent() && !plans.suffice(); step++) {
      plan = changes.step(plan.get());
      plan.ifPresent(plans::add);
    }
  }

  private void dive(ColumnGeneration root, double changeCost) {
    SearchState variant = variant(changeCost);
    ColumnGeneration relaxation =
        RootRelaxation.solve(
            variant,
            p ->
                Stream.concat(
                        Stream.of(kept.schedule(p)),
                        root.mix(p).stream().map(part -> part.item().schedule()))
                    .toList());
    new Dive(variant, relaxation, null, Double.POSITIVE_INFINITY).run().ifPresent(plans::add);
    search.addWork(variant.work());
    search.report("Keeping to the last plan");
  }

  private void takeBackSmallChanges(Incumbent best) {
    plans.add(new CandidatePlan(search, best.columns()));
    SearchState variant = variant(leastGain);
    Rounding.of(variant, CandidatePlan.of(variant, p -> best.columns().get(p).schedule()))
        .ifPresent(plans::add);
  }
}
