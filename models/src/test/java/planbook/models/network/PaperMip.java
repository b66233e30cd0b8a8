package planbook.models.network;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import planbook.models.network.input.Lane;
import planbook.models.network.input.Mode;
import planbook.models.network.input.NetworkInput;
import planbook.models.network.input.Product;
import planbook.models.ortools.NativeSolvers;

/** Equations 1 to 10 of the paper on SCIP, with capacities, fixed costs and pins. */
public final class PaperMip {
  private PaperMip() {}

  /** The least cost, or infinity if there is no design. */
  public static double solve(NetworkInput input) {
    MPSolver solver = NativeSolvers.create("SCIP");
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      build(input, solver);
      parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
      return solver.solve(parameters) == MPSolver.ResultStatus.OPTIMAL
          ? solver.objective().value()
          : Double.POSITIVE_INFINITY;
    } finally {
      parameters.delete();
      solver.delete();
    }
  }

  private static void build(NetworkInput input, MPSolver solver) {
    List<MPConstraint> oneRoute =
        input.products().stream().map(product -> solver.makeConstraint(1, 1)).toList();
    Map<Integer, MPConstraint> oneSegment = new HashMap<>();
    for (Mode mode : input.modes()) {
      MPVariable runs = solver.makeBoolVar("");
      solver.objective().setCoefficient(runs, mode.fixedCost());
      oneSegment
          .computeIfAbsent(mode.factory(), factory -> solver.makeConstraint(1, 1))
          .setCoefficient(runs, 1);
      MPConstraint capacity = solver.makeConstraint(0, mode.capacity());
      for (int index = 0; index < oneRoute.size(); index++) {
        Product product = input.products().get(index);
        for (double cost : routeCosts(input, product, mode)) {
          MPVariable takes = solver.makeBoolVar("");
          solver.objective().setCoefficient(takes, cost);
          oneRoute.get(index).setCoefficient(takes, 1);
          capacity.setCoefficient(takes, product.mean());
          MPConstraint onlyIfItRuns = solver.makeConstraint(-1, 0);
          onlyIfItRuns.setCoefficient(takes, 1);
          onlyIfItRuns.setCoefficient(runs, -1);
        }
      }
    }
  }

  private static List<Double> routeCosts(NetworkInput input, Product product, Mode mode) {
    List<Double> costs = new ArrayList<>();
    for (Lane up : input.inbound()) {
      for (Lane down : input.outbound()) {
        if (product.pinsAllow(mode)
            && up.from() == mode.factory()
            && up.to() == down.from()
            && down.to() == product.market()
            && up.segment() == mode.segment()
            && down.segment() == mode.segment()) {
          costs.add(routeCost(input, product, mode, up, down, 2));
        }
      }
    }
    return costs;
  }

  /** With the best safety stock on a grid of service times. */
  public static double routeCost(
      NetworkInput input, Product product, Mode mode, Lane up, Lane down, int steps) {
    double made = mode.lotCost() / product.lotSize() + mode.unitCost();
    double stored = made + up.unitCost() + input.throughputCosts().get(up.to());
    double delivered = stored + down.unitCost();
    double least = Double.POSITIVE_INFINITY;
    for (double first = 0; first <= steps; first++) {
      for (double second = 0; second <= steps; second++) {
        double factory = first / steps * mode.leadTime();
        double centre = second / steps * (factory + up.leadTime());
        least =
            Math.min(
                least,
                made * Math.sqrt(mode.leadTime() - factory)
                    + stored * Math.sqrt(factory + up.leadTime() - centre)
                    + delivered * Math.sqrt(centre + down.leadTime()));
      }
    }
    return product.mean() * delivered
        + input.holdingRate() * product.serviceFactor() * product.stdDev() * least;
  }
}
