package planbook.models.copacking;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.models.PiecewiseLinear;
import planbook.models.Week;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Material;
import planbook.models.copacking.input.Product;
import planbook.models.copacking.input.Rate;
import planbook.models.copacking.input.Release;
import planbook.models.copacking.input.ShiftBand;
import planbook.models.copacking.input.Site;
import planbook.models.copacking.problem.ProductProblem;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.ortools.NativeSolvers;

/**
 * The model's rules written out directly as a MIP. It starts from the raw input and shares nothing
 * with the solver or the evaluator but the demand, so it is an independent oracle for small cases.
 */
public final class PlainMip {
  private static final double ANY = Double.POSITIVE_INFINITY;
  private static final double BIG = 250;

  private final MPSolver mip = NativeSolvers.create("SCIP");
  private final CopackingInput input;
  private final int last;
  private final Map<List<Integer>, MPVariable> quantities = new LinkedHashMap<>();
  private final Map<List<Object>, MPConstraint> loads = new HashMap<>();

  private PlainMip(CopackingInput input) {
    this.input = input;
    last =
        input.rules().horizonWeeks()
            - 1
            + input.sites().stream().mapToInt(Site::leadTime).min().orElseThrow();
  }

  /** Empty when no plan is feasible. */
  public static OptionalDouble optimum(CopackingInput input) {
    PlainMip model = new PlainMip(input);
    MPSolverParameters exact = new MPSolverParameters();
    try {
      IntStream.range(0, input.sites().size()).forEach(model::site);
      IntStream.range(0, input.products().size()).forEach(model::product);
      input.materials().forEach(model::material);
      exact.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
      MPSolver.ResultStatus status = model.mip.solve(exact);
      assertThat(status).isIn(MPSolver.ResultStatus.OPTIMAL, MPSolver.ResultStatus.INFEASIBLE);
      return status == MPSolver.ResultStatus.OPTIMAL
          ? OptionalDouble.of(model.mip.objective().value())
          : OptionalDouble.empty();
    } finally {
      exact.delete();
      model.mip.delete();
    }
  }

  private void site(int s) {
    Site site = input.sites().get(s);
    MPVariable before = mip.makeNumVar(site.lastWeekShifts(), site.lastWeekShifts(), "");
    for (int t = 0; t <= last - site.leadTime(); t++) {
      Week week = input.currentWeek().plus(t);
      ShiftBand band = site.calendar().getOrDefault(week, site.band());
      MPVariable load = real(band.ceiling(), 0);
      loads.put(List.of(s, t), sum(0, 0, -1, load));
      sum(-ANY, band.max(), 1, load, -1, real(ANY, site.costs().overMax()));
      sum(band.min(), ANY, 1, load, 1, real(ANY, site.costs().underMin()));
      for (var limit : new TreeMap<>(site.technologyShifts()).entrySet()) {
        loads.put(List.of(s, t, limit.getKey()), sum(0, limit.getValue()));
      }
      boolean holiday =
          site.calendar().containsKey(week) || site.calendar().containsKey(week.plus(-1));
      if (!holiday && (t > 0 || site.lastWeekShifts() > 0)) {
        if (site.ramp().maxIncrease() < ANY) {
          sum(-ANY, 0, 1, load, -1 - site.ramp().maxIncrease(), before);
        }
        if (t > 0 || site.lastWeekShifts() * (1 - site.ramp().maxDecrease()) <= band.ceiling()) {
          sum(0, ANY, 1, load, site.ramp().maxDecrease() - 1, before);
        }
      }
      before = load;
    }
  }

  private void product(int p) {
    Product product = input.products().get(p);
    // Learned demand, its risk cost and the value of carried stock are data here, which other tests
    // check.
    ProductProblem carried = input.rules().carriesOn() ? new WeeklyProblem(input).product(p) : null;
    ProductProblem learned = input.isLearned() ? new WeeklyProblem(input).product(p) : null;
    double[] demand =
        learned == null
            ? input.demand(last + 1)[p]
            : IntStream.rangeClosed(0, last).mapToDouble(learned::demand).toArray();
    MPVariable waiting = null;
    MPConstraint[] balance = new MPConstraint[last + 1];
    MPVariable before = mip.makeNumVar(product.stock(), product.stock(), "");
    for (int t = 0; t <= last; t++) {
      MPVariable stock = real(ANY, product.costs().holding() + product.costs().riskSurcharge());
      boolean backorders = product.costs().backorder().isPresent();
      double most =
          backorders
              ? Math.abs(product.stock()) + Arrays.stream(demand, 0, t + 1).sum()
              : demand[t];
      MPVariable lost =
          real(
              most,
              backorders && t < last
                  ? product.costs().backorder().getAsDouble()
                  : product.costs().lostSale());
      MPVariable soldOut = mip.makeBoolVar("");
      double need = demand[t] - arriving(p, t);
      balance[t] = sum(need, need, 1, before, 1, lost, -1, stock);
      if (waiting != null) {
        balance[t].setCoefficient(waiting, -1);
      }
      waiting = backorders ? lost : null;
      sum(-ANY, 0, 1, lost, -most, soldOut);
      sum(-ANY, 4 * BIG, 1, stock, 4 * BIG, soldOut);
      double cover =
          carried != null
              ? carried.safetyStock(t)
              : Arrays.stream(demand).skip(t + 1L).limit(product.safetyTime() - 1L).sum();
      sum(
          cover,
          ANY,
          1,
          stock,
          1,
          real(ANY, input.rules().safetyShortfallShare() * product.costs().lostSale()));
      if (learned != null) {
        riskCost(learned.riskCostLessWaiver(t), stock, lost);
      }
      if (carried != null && t == last) {
        riskCost(carried.carriedStock(), stock, lost);
      }
      before = stock;
    }
    Map<List<Integer>, MPVariable> used = new LinkedHashMap<>();
    for (int t = 0; t < input.rules().horizonWeeks(); t++) {
      MPConstraint oneSite = sum(0, 1);
      for (Rate rate : product.rates()) {
        int arrival = t + input.sites().get(rate.site()).leadTime();
        if (arrival <= last) {
          MPVariable releases = mip.makeBoolVar("");
          balance[arrival].setCoefficient(quantity(p, rate, t, releases), 1);
          oneSite.setCoefficient(releases, 1);
          used.put(List.of(rate.site(), t), releases);
        }
      }
    }
    moves(p, used);
    IntStream.range(0, input.lastPlan().horizon()).forEach(t -> change(p, t, used));
  }

  /** Due where the week's line differs from the last plan's, if it could have stayed. */
  private void change(int p, int t, Map<List<Integer>, MPVariable> used) {
    if (new WeeklyProblem(input).product(p).changeCost(t) == 0) {
      return;
    }
    MPVariable changed = mip.makeBoolVar("");
    mip.objective().setCoefficient(changed, input.rules().stability().changeCost());
    used.keySet().stream()
        .filter(key -> key.get(1) == t)
        .forEach(
            key -> {
              double before =
                  input.lastPlan().lines().stream()
                      .filter(
                          line ->
                              line.product() == p && ahead(line) == t && line.site() == key.get(0))
                      .mapToDouble(Release::quantity)
                      .sum();
              MPVariable units = quantities.get(List.of(p, t, key.get(0)));
              sum(-ANY, before, 1, units, -BIG, changed);
              sum(before, ANY, 1, units, BIG, changed);
            });
  }

  /** Any piecewise-linear cost of the balance, with a binary for each piece. */
  private void riskCost(PiecewiseLinear cost, MPVariable stock, MPVariable lost) {
    MPConstraint onePiece = sum(1, 1);
    MPConstraint balance = sum(0, 0, -1, stock, 1, lost);
    for (int piece = 0; piece < cost.pieces(); piece++) {
      MPVariable chosen = mip.makeBoolVar("");
      MPVariable along = real(ANY, cost.slope(piece));
      double start = piece == 0 ? Math.min(cost.start(0), -lost.ub()) : cost.start(piece);
      mip.objective().setCoefficient(chosen, cost.on(piece, start));
      sum(-ANY, 0, 1, along, start - Math.min(4 * BIG, cost.end(piece)), chosen);
      onePiece.setCoefficient(chosen, 1);
      balance.setCoefficient(chosen, start);
      balance.setCoefficient(along, 1);
    }
  }

  private MPVariable quantity(int p, Rate rate, int t, MPVariable releases) {
    MPVariable units = mip.makeIntVar(0, BIG, "");
    firm(p)
        .filter(row -> row.site() == rate.site() && ahead(row) == t)
        .forEach(row -> units.setBounds(row.quantity(), row.quantity()));
    mip.objective().setCoefficient(units, rate.unitCost());
    sum(-ANY, 0, 1, units, -BIG, releases);
    sum(0, ANY, 1, units, -1, releases);
    quantities.put(List.of(p, t, rate.site()), units);
    mip.objective().setCoefficient(releases, rate.lots().setupCost());
    if (firm(p).noneMatch(row -> row.site() == rate.site() && ahead(row) == t)) {
      sum(0, ANY, 1, units, -rate.lots().minimum(), releases);
      sum(0, 0, 1, units, -rate.lots().multiple(), mip.makeIntVar(0, BIG, ""));
    }
    MPVariable partShift = mip.makeBoolVar("");
    mip.objective().setCoefficient(partShift, input.sites().get(rate.site()).costs().partShift());
    MPVariable wholeShifts = mip.makeIntVar(0, BIG, "");
    sum(0, ANY, 1, units, -rate.unitsPerShift(), wholeShifts);
    sum(-ANY, 0, 1, units, -rate.unitsPerShift(), wholeShifts, -rate.unitsPerShift(), partShift);
    Stream.of(
            List.<Object>of(rate.site(), t),
            List.<Object>of(rate.site(), t, input.products().get(p).technology()))
        .filter(loads::containsKey)
        .forEach(
            key -> {
              loads.get(key).setCoefficient(units, 1 / rate.unitsPerShift());
              loads.get(key).setCoefficient(releases, rate.lots().setupShifts());
            });
    return units;
  }

  private void material(Material material) {
    for (int t = 0;
        t < Math.min(input.rules().horizonWeeks(), material.leadTime().orElse(Integer.MAX_VALUE));
        t++) {
      int week = t;
      MPConstraint used =
          sum(
              -ANY,
              material.stock()
                  + material.receipts().stream()
                      .filter(
                          receipt ->
                              receipt.week().since(input.currentWeek()) >= 0
                                  && receipt.week().since(input.currentWeek()) <= week)
                      .mapToDouble(Material.Receipt::quantity)
                      .sum());
      for (Material.Use use : material.uses()) {
        quantities.forEach(
            (key, units) -> {
              if (key.get(0) == use.product() && key.get(1) <= week) {
                used.setCoefficient(units, use.perUnit());
              }
            });
      }
    }
  }

  /** A release moves when the one before it, with none in between, was elsewhere. */
  private void moves(int p, Map<List<Integer>, MPVariable> used) {
    int current = input.products().get(p).currentSite();
    int home =
        current >= 0
            ? current
            : firm(p)
                .filter(row -> row.quantity() > 0)
                .min(Comparator.comparing(Release::week))
                .map(Release::site)
                .orElse(-1);
    Map<List<Integer>, MPVariable> all = new LinkedHashMap<>(used);
    if (current >= 0) {
      all.put(List.of(current, -1), mip.makeNumVar(1, 1, ""));
    }
    used.forEach(
        (to, later) -> {
          boolean isFirm = firm(p).anyMatch(row -> to.equals(List.of(row.site(), ahead(row))));
          if (input.rules().fixedAllocation() && home >= 0 && to.get(0) != home && !isFirm) {
            later.setUb(0);
          }
          MPVariable move =
              real(
                  input.rules().fixedAllocation() && home < 0 ? 0 : 1,
                  input.rules().reallocationCost());
          all.forEach(
              (from, earlier) -> {
                if (from.get(1) < to.get(1) && !from.get(0).equals(to.get(0))) {
                  MPConstraint row = sum(-1, ANY, 1, move, -1, later, -1, earlier);
                  used.forEach(
                      (between, other) -> {
                        if (between.get(1) > from.get(1) && between.get(1) < to.get(1)) {
                          row.setCoefficient(other, 1);
                        }
                      });
                }
              });
        });
  }

  private Stream<Release> firm(int p) {
    return input.released().stream()
        .filter(row -> row.product() == p && ahead(row) >= 0 && arrival(row) <= last);
  }

  private double arriving(int p, int t) {
    return input.released().stream()
        .filter(row -> row.product() == p && ahead(row) < 0 && arrival(row) == t)
        .mapToDouble(Release::quantity)
        .sum();
  }

  private int ahead(Release row) {
    return row.week().since(input.currentWeek());
  }

  private int arrival(Release row) {
    return ahead(row) + input.sites().get(row.site()).leadTime();
  }

  private MPVariable real(double most, double cost) {
    MPVariable variable = mip.makeNumVar(0, most, "");
    mip.objective().setCoefficient(variable, cost);
    return variable;
  }

  /** Terms come as factor, variable, factor, variable. */
  private MPConstraint sum(double low, double high, Object... terms) {
    MPConstraint row = mip.makeConstraint(low, high);
    for (int i = 0; i < terms.length; i += 2) {
      row.setCoefficient((MPVariable) terms[i + 1], ((Number) terms[i]).doubleValue());
    }
    return row;
  }
}
