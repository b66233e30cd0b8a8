package planbook.models.copacking.solver.improvement;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.models.copacking.solver.branching.BranchAndPrice;
import planbook.models.copacking.solver.column.Column;
import planbook.models.copacking.solver.column.Schedule;
import planbook.models.copacking.solver.column.SharedResources.MaterialUse;
import planbook.models.copacking.solver.master.ColumnGeneration;
import planbook.models.copacking.solver.master.RootRelaxation;
import planbook.models.copacking.solver.pricing.Pricer;
import planbook.models.copacking.solver.rounding.CandidatePlan;
import planbook.models.copacking.solver.simplex.SetProgram;
import planbook.models.copacking.solver.state.SearchState;

/**
 * Improves a large plan by branch-and-price on a few products that compete for a material, starting
 * where the plan is furthest from the LP solution.
 */
public final class MaterialSearch {
  private static final int MOST_PRODUCTS = 10;
  private static final int PARTS_AT_ONCE = 16;
  private static final int PRODUCTS_PER_BATCH = 400;

  /** Times the number of tries. */
  private static final long WORK_PER_PART = 10_000_000;

  private final SearchState search;
  private final ColumnGeneration root;
  private final PlanParts parts;
  private final SplittableRandom random;

  /** How often each product's loss has been worked on. */
  private final int[] tries;

  private final double[] shiftPrices;
  private final double[] idealCost;

  public MaterialSearch(SearchState search, ColumnGeneration root) {
    this.search = search;
    this.root = root;
    parts = new PlanParts(search, root.prices());
    random = new SplittableRandom(search.limits().seed());
    tries = new int[search.products()];
    shiftPrices = search.resources.withoutMaterials(root.prices());
    idealCost =
        IntStream.range(0, tries.length)
            .mapToDouble(
                product ->
                    root.mix(product).stream()
                        .mapToDouble(part -> part.weight() * part.item().pricedCost(shiftPrices))
                        .sum())
            .toArray();
  }

  /** Solves parts for a share of the products, and submits the plan that they give. */
  public void step() {
    CandidatePlan plan = new CandidatePlan(search, search.best().orElseThrow().columns());
    respond(plan);
    for (int batch = 0;
        batch < 1 + search.products() / PRODUCTS_PER_BATCH && !search.isInterrupted();
        batch++) {
      List<List<Integer>> chosen = choose(plan);
      List<List<Schedule>> solved =
          chosen.parallelStream().map(products -> solve(products, plan)).toList();
      for (int i = 0; i < chosen.size(); i++) {
        adopt(chosen.get(i), solved.get(i), plan);
      }
    }
    Rebalancing.of(search, root, plan).ifPresent(CandidatePlan::submit);
    search.report("Improving the plan");
  }

  /** Gives each product its cheapest schedule within the materials that are left for it. */
  private void respond(CandidatePlan plan) {
    double worthwhile = search.allowedGap(search.bestCost()) / search.products();
    for (int product = 0; product < search.products() && !search.isInterrupted(); product++) {
      if (loss(product, plan) > worthwhile) {
        List<Integer> alone = List.of(product);
        Pricer.withinCaps(
                search,
                root.product(product),
                root.restriction(product),
                shiftPrices,
                plan.capsOf(product),
                plan.column(product).pricedCost(shiftPrices) - worthwhile)
            .ifPresent(found -> adopt(alone, List.of(found), plan));
      }
    }
  }

  /** Groups without a common product, around the products with the largest losses. */
  private List<List<Integer>> choose(CandidatePlan plan) {
    double[] loss = new double[search.products()];
    Arrays.setAll(loss, product -> loss(product, plan) / (1 + 3 * tries[product] * tries[product]));
    List<List<Integer>> groups = new ArrayList<>();
    Set<Integer> taken = new HashSet<>();
    for (int product :
        IntStream.range(0, loss.length)
            .boxed()
            .sorted(Comparator.comparingDouble(p -> -loss[p]))
            .toList()) {
      if (groups.size() == PARTS_AT_ONCE) {
        break;
      }
      List<Integer> group = taken.contains(product) ? List.of() : rivals(product, plan);
      if (!group.isEmpty() && Collections.disjoint(taken, group)) {
        tries[product]++;
        if (group.stream().mapToDouble(member -> loss(member, plan)).sum() > 0.1 * loss[product]) {
          taken.addAll(group);
          groups.add(group);
        }
      }
    }
    return groups;
  }

  /**
   * What the product costs beyond its LP solution, with its shifts at the LP's prices. It is
   * negative for one that has taken another's material.
   */
  private double loss(int product, CandidatePlan plan) {
    return plan.column(product).pricedCost(shiftPrices) - idealCost[product];
  }

  /** What the product takes from a row beyond its LP solution. */
  private double extraUse(int product, int row, CandidatePlan plan) {
    double extra = plan.column(product).use().at(row);
    for (var part : root.mix(product)) {
      extra -= part.weight() * part.item().use().at(row);
    }
    return extra;
  }

  /** The product, and those that use the materials which limit it most. */
  private List<Integer> rivals(int product, CandidatePlan plan) {
    Set<Integer> group = new LinkedHashSet<>(List.of(product));
    Map<Integer, Double> closeness = new TreeMap<>();
    for (int newest = product; group.size() < MOST_PRODUCTS; ) {
      addRivals(newest, plan, newest == product ? 1 : 0.3, closeness);
      closeness.keySet().removeAll(group);
      if (closeness.isEmpty()) {
        break;
      }
      newest = Collections.max(closeness.entrySet(), Map.Entry.comparingByValue()).getKey();
      group.add(newest);
    }
    return List.copyOf(group);
  }

  private void addRivals(
      int product, CandidatePlan plan, double weight, Map<Integer, Double> closeness) {
    for (MaterialUse use : search.resources.materialUses(product)) {
      double lacking = -extraUse(product, use.row(), plan);
      boolean blocked = lacking > plan.room(use.row()) + 1e-9;
      if (!blocked && (weight < 1 || root.prices()[use.row()] < 1e-6)) {
        continue;
      }
      for (int rival : search.resources.usersOf(use.row())) {
        double extra = extraUse(rival, use.row(), plan);
        double share = Math.min(1, Math.abs(extra) / Math.max(1e-9, Math.abs(lacking)));
        double score =
            (blocked && extra > 0 ? 3 : 1) * share
                + (plan.column(rival).use().at(use.row()) > 0 && weight == 1 ? 0.1 : 0);
        if (score > 1e-3) {
          closeness.merge(rival, weight * score * random.nextDouble(0.5, 1), Math::max);
        }
      }
    }
  }

  private List<Schedule> solve(List<Integer> products, CandidatePlan plan) {
    double loss =
        Math.min(
            loss(products.get(0), plan),
            products.stream().mapToDouble(product -> loss(product, plan)).sum());
    SearchState part =
        search.forPart(
            parts.of(products, plan),
            Math.max(
                0.1 * loss,
                0.2 * search.allowedGap(search.bestCost()) * products.size() / search.products()));
    new CandidatePlan(
            part,
            IntStream.range(0, products.size())
                .mapToObj(p -> part.column(p, plan.column(products.get(p)).schedule()))
                .toList())
        .submit();

    ColumnGeneration relaxation =
        RootRelaxation.solve(
            part,
            p ->
                Stream.concat(
                        Stream.of(plan.column(products.get(p))),
                        root.mix(products.get(p)).stream().map(SetProgram.Weighted::item))
                    .map(Column::schedule)
                    .toList());

    BranchAndPrice tree = new BranchAndPrice(part, relaxation);
    while (!part.isDone()
        && !tree.isExhausted()
        && part.work() < WORK_PER_PART * tries[products.get(0)]) {
      tree.stepAlone();
    }
    search.addWork(part.work());

    return part.best().orElseThrow().columns().stream().map(Column::schedule).toList();
  }

  /** Two parts may have taken the same spare material; the later one then gives way. */
  private void adopt(List<Integer> products, List<Schedule> schedules, CandidatePlan plan) {
    List<Column> before = products.stream().map(plan::column).toList();
    IntStream.range(0, products.size())
        .forEach(i -> plan.set(products.get(i), search.column(products.get(i), schedules.get(i))));
    if (products.stream()
        .flatMap(product -> search.resources.materialUses(product).stream())
        .anyMatch(use -> plan.room(use.row()) < 0)) {
      IntStream.range(0, products.size()).forEach(i -> plan.set(products.get(i), before.get(i)));
    }
  }
}
