package planbook.models.copacking.result;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import planbook.models.InfeasibleException;
import planbook.models.Progress;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.StopReason;
import planbook.models.Stopwatch;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Overrule;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.learning.LearnedDemand;
import planbook.models.copacking.input.learning.WeekDemand;
import planbook.models.copacking.problem.Evaluation;
import planbook.models.copacking.problem.LaterDemand;
import planbook.models.copacking.problem.PlannedRelease;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.copacking.problem.risk.UncertainDemand;
import planbook.models.copacking.solver.OverruleCosts;
import planbook.models.copacking.solver.Solution;

/**
 * A checked and explained plan. All its costs come from the evaluator.
 *
 * @param demand what the plan was made for under the learned basis, and else only what it is judged
 *     by
 * @param releases by week, then product
 * @param capacity by site, then week
 * @param shortages by week, then product
 * @param shortMaterials those that would save most first
 * @param materialsAreValued false if a stop has left that list empty
 * @param boundPrices see {@link LastPlan#prices()}
 */
public record WeeklyPlan(
    WeeklyProblem problem,
    Evaluation evaluation,
    LearnedDemand demand,
    ExpectedService expected,
    double lowerBound,
    StopReason stopReason,
    Duration solveTime,
    List<ExplainedRelease> releases,
    List<CapacityWeek> capacity,
    List<Shortage> shortages,
    List<MaterialPlan> materials,
    List<MaterialValue> shortMaterials,
    boolean materialsAreValued,
    List<Overrule> overrules,
    List<PlanChange> changes,
    LaterDemand laterDemand,
    double[] boundPrices) {

  public static WeeklyPlan solve(CopackingInput input, SolveLimits limits, SolveMonitor monitor)
      throws InfeasibleException, TimeoutException {
    Stopwatch clock = new Stopwatch();
    if (input.isLearned()) {
      monitor.report(Progress.step("Learning the demand"));
    }
    WeeklyProblem problem = new WeeklyProblem(input);
    CheckedPlan checked = CheckedPlan.solve(problem, limits, monitor);
    Solution solution = checked.solution();
    Evaluation evaluation = checked.evaluation();
    Duration solveTime = clock.elapsed();

    Map<Integer, List<PlannedRelease>> byProduct =
        solution.releases().stream().collect(Collectors.groupingBy(PlannedRelease::product));
    List<MaterialPlan> materials = MaterialPlan.all(input, solution.releases());
    List<List<Ingredient>> bills = Ingredient.byProduct(problem.products().size(), materials);
    List<Shortage> shortages = new ArrayList<>();
    List<ShortageCauses.Option> options = new ArrayList<>();
    for (int product = 0; product < problem.products().size(); product++) {
      ShortageCauses causes =
          new ShortageCauses(
              problem,
              evaluation,
              product,
              byProduct.getOrDefault(product, List.of()),
              bills.get(product),
              solution.shiftPrices());
      shortages.addAll(causes.explain());
      options.addAll(causes.lackingShifts());
    }
    List<List<CapacityWeek>> capacity =
        CapacityWeek.of(
            problem, evaluation, ShiftValues.of(problem, solution.shiftPrices(), options));
    List<ExplainedRelease> releases = new ArrayList<>();
    for (int product = 0; product < problem.products().size(); product++) {
      releases.addAll(
          new ReleaseReasons(
                  problem,
                  product,
                  byProduct.getOrDefault(product, List.of()),
                  evaluation.stock().get(product),
                  capacity)
              .explain());
    }
    releases.sort(Comparator.comparingInt(explained -> explained.release().week()));
    shortages.sort(Comparator.comparingInt(Shortage::week));
    List<MaterialValue> shortMaterials =
        Expediting.of(problem, checked, materials, bills, shortages, monitor);
    boolean valued = !monitor.stopRequested();
    List<Overrule> overrules = OverruleCosts.of(problem, solution, limits, monitor);
    UncertainDemand demand = problem.demandToJudgeBy(input);
    return new WeeklyPlan(
        problem,
        evaluation,
        demand.learned(),
        ExpectedService.of(input, demand, checked),
        checked.lowerBound(),
        solution.stopReason(),
        solveTime,
        releases,
        capacity.stream().flatMap(List::stream).toList(),
        shortages,
        materials,
        valued ? shortMaterials : List.of(),
        valued,
        overrules,
        PlanChange.all(problem, solution.releases()),
        new LaterDemand(input, problem.lastWeek() + 1, CopackingInput.EXCESS_WEEKS),
        solution.boundPrices());
  }

  /** The demand to expect in the weeks after the plan. */
  public double[] demandAfter(int product) {
    return laterDemand.of(product, problem.product(product)::demand);
  }

  public boolean isLearned() {
    return problem.uncertainDemand().isPresent();
  }

  public boolean hasProduct(Predicate<Product> test) {
    return problem.products().stream().map(ProductProblem::product).anyMatch(test);
  }

  /** The share of the volume that is served in its week if the forecast comes true. */
  public double fillRate() {
    if (!isLearned()) {
      return evaluation.fillRate();
    }
    double demanded = 0;
    double lost = 0;
    for (int index = 0; index < problem.products().size(); index++) {
      Product product = problem.product(index).product();
      double stock = product.stock();
      for (int week = 0; week <= problem.lastWeek(); week++) {
        WeekDemand known = demand.product(index).week(week);
        double units = Math.max(known.forecast(), known.ordered());
        stock += evaluation.stock().get(index).get(week).arrivals() - units;
        demanded += product.volumePerUnit() * units;
        lost += product.volumePerUnit() * Math.min(units, Math.max(0, -stock));
        stock = product.carriedOver(stock);
      }
    }
    return demanded == 0 ? 1 : 1 - lost / demanded;
  }

  public double gap() {
    return Progress.gap(evaluation.totalCost(), lowerBound);
  }
}
