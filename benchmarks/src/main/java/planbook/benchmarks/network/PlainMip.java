package planbook.benchmarks.network;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import planbook.benchmarks.measure.Timed;
import planbook.io.cells.BadInputException;
import planbook.io.files.WorkbookFile;
import planbook.models.Stopwatch;
import planbook.models.network.input.Product;
import planbook.models.network.problem.Network;
import planbook.models.network.problem.Route;
import planbook.models.network.solver.pricing.RoutePricer;
import planbook.models.ortools.NativeSolvers;
import planbook.templates.Run;
import planbook.templates.network.NetworkModel;

/**
 * The paper's MIP as printed, on a general solver. It gets a process of its own, since solvers may
 * run far past a time limit.
 */
public final class PlainMip {
  private static final Pattern RESULT = Pattern.compile("RESULT (\\S+) (\\S+)");

  /** Allows for starting Java, reading and building the model, none of which is timed. */
  private static final int GRACE_SECONDS = 10;

  /**
   * A solver's result.
   *
   * @param seconds to the proven optimum, or else how long it had run when it was ended
   */
  record Outcome(double seconds, OptionalDouble optimum) {}

  private PlainMip() {}

  static Outcome run(Path workbook, String solver, int cap)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    var command =
        new ProcessBuilder(
            java,
            "-Xmx2g",
            "-cp",
            System.getProperty("java.class.path"),
            PlainMip.class.getName(),
            workbook.toString(),
            solver,
            String.valueOf(cap));
    Matcher result =
        RESULT.matcher(Timed.run(command, Duration.ofSeconds(2L * cap + GRACE_SECONDS)).out());
    if (!result.find()) {
      throw new IOException(solver + " ended without a result");
    }
    return new Outcome(
        Double.parseDouble(result.group(1)),
        DoubleStream.of(Double.parseDouble(result.group(2))).filter(Double::isFinite).findFirst());
  }

  /** Takes a workbook, a solver and a cap in seconds. Only the solve itself is timed. */
  public static void main(String[] arguments) throws BadInputException {
    Network network =
        NetworkModel.network(
            new Run(WorkbookFile.open(Path.of(arguments[0])).workbook(), null, Map.of()).read());
    MPSolver solver = NativeSolvers.create(arguments[1]);
    build(network, solver);
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, 0);
    Stopwatch clock = new Stopwatch();
    CompletableFuture<Double> optimum =
        CompletableFuture.supplyAsync(
            () ->
                solver.solve(parameters) == MPSolver.ResultStatus.OPTIMAL
                    ? solver.objective().value()
                    : Double.NaN);
    double cost =
        optimum
            .completeOnTimeout(Double.NaN, Integer.parseInt(arguments[2]), TimeUnit.SECONDS)
            .join();
    System.out.println("\nRESULT " + (double) clock.elapsed().toNanos() / 1e9 + " " + cost);
    Runtime.getRuntime().halt(0);
  }

  private static void build(Network network, MPSolver solver) {
    List<MPVariable> runs =
        network.input().modes().stream().map(mode -> solver.makeBoolVar("")).toList();
    Map<Integer, MPConstraint> oneSegment = new HashMap<>();
    for (int mode = 0; mode < runs.size(); mode++) {
      oneSegment
          .computeIfAbsent(network.mode(mode).factory(), factory -> solver.makeConstraint(1, 1))
          .setCoefficient(runs.get(mode), 1);
    }
    RoutePricer pricer = RoutePricer.withStock(network);
    for (Product product : network.products()) {
      MPConstraint oneRoute = solver.makeConstraint(1, 1);
      for (Route route : network.routesTo(product.market())) {
        MPVariable takes = solver.makeBoolVar("");
        solver.objective().setCoefficient(takes, pricer.cost(product, route));
        oneRoute.setCoefficient(takes, 1);
        MPConstraint onlyIfItRuns = solver.makeConstraint(Double.NEGATIVE_INFINITY, 0);
        onlyIfItRuns.setCoefficient(takes, 1);
        onlyIfItRuns.setCoefficient(runs.get(route.mode()), -1);
      }
    }
  }
}
