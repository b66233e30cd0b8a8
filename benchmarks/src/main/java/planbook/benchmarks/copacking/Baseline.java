package planbook.benchmarks.copacking;

import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import planbook.benchmarks.measure.Page;
import planbook.benchmarks.measure.Timed;
import planbook.io.cells.BadInputException;
import planbook.io.files.WorkbookFile;
import planbook.models.copacking.problem.WeeklyProblem;
import planbook.models.ortools.NativeSolvers;
import planbook.templates.copacking.CopackingModel;

/**
 * One MIP on one solver. It gets a process of its own, since some solvers ignore limits or crash.
 */
public final class Baseline {
  private static final double TARGET = 0.01;
  private static final int GRACE_SECONDS = 5;
  private static final Pattern RESULT = Pattern.compile("RESULT (\\S+) (\\S+) (\\S+)");

  /**
   * HiGHS gives no result through OR-Tools when it reaches its time limit, and may run far past it.
   * The last gap in its log stands in, from its closing report or else from a progress line.
   */
  private static final Pattern HIGHS_GAP =
      Pattern.compile("(?m)^ +Gap +([\\d.]+)%|% +\\S+ +\\S+ +([\\d.]+)% .*s$");

  private static final Pattern HIGHS_COST =
      Pattern.compile("(?m)^ +Primal bound +([\\d.]+)|% +\\S+ +([\\d.]+) +[\\d.]+% .*s$");

  enum Formulation {
    THESIS,
    TIGHTENED,
    FACILITY_LOCATION
  }

  /**
   * @param seconds to the target, or else the cap
   * @param gap infinite without a plan, as is the cost
   */
  record Outcome(String solver, double seconds, double gap, double cost) {
    static final Comparator<Outcome> BEST_FIRST =
        Comparator.<Outcome>comparingDouble(o -> Math.max(TARGET, o.gap))
            .thenComparingDouble(Outcome::seconds);

    boolean reached() {
      return gap <= TARGET;
    }

    @Override
    public String toString() {
      String what =
          reached()
              ? "1%"
              : Double.isFinite(gap)
                  ? String.format(Locale.ROOT, "gap of %.1f%%", 100 * gap)
                  : "no plan";
      return what + " after " + Page.seconds(seconds);
    }
  }

  private Baseline() {}

  static Outcome run(Path workbook, Formulation formulation, String solver, int cap)
      throws IOException, InterruptedException {
    var command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-cp",
            System.getProperty("java.class.path"),
            Baseline.class.getName(),
            workbook.toString(),
            formulation.name(),
            solver,
            String.valueOf(cap));
    String log = Timed.run(command, Duration.ofSeconds((long) cap + GRACE_SECONDS)).out();
    Matcher result = RESULT.matcher(log);
    double logged = lastLogged(HIGHS_GAP, solver, log) / 100;
    double cost = lastLogged(HIGHS_COST, solver, log);
    return result.find()
        ? new Outcome(
            solver,
            Double.parseDouble(result.group(1)),
            Double.isFinite(logged) ? logged : Double.parseDouble(result.group(2)),
            Math.min(cost, Double.parseDouble(result.group(3))))
        : new Outcome(solver, cap, logged, cost);
  }

  private static double lastLogged(Pattern figure, String solver, String log) {
    return figure
        .matcher(solver.equals("HIGHS") ? log : "")
        .results()
        .mapToDouble(
            found -> Double.parseDouble(Objects.requireNonNullElse(found.group(1), found.group(2))))
        .reduce(Double.POSITIVE_INFINITY, (earlier, later) -> later);
  }

  /**
   * Takes a workbook, a formulation, a solver and a cap in seconds. Only the solve itself is timed.
   */
  public static void main(String[] arguments) throws BadInputException {
    WeeklyProblem problem =
        new WeeklyProblem(
            CopackingModel.input(WorkbookFile.open(Path.of(arguments[0])).workbook()));
    MPSolver solver = NativeSolvers.create(arguments[2]);
    Formulation formulation = Formulation.valueOf(arguments[1]);
    switch (formulation) {
      case THESIS -> ThesisMip.build(problem, solver);
      case TIGHTENED -> CompactMip.build(problem, solver);
      case FACILITY_LOCATION -> FacilityLocationMip.build(problem, solver);
    }
    double target = formulation == Formulation.FACILITY_LOCATION ? 0 : TARGET;
    solver.setTimeLimit(1000L * Integer.parseInt(arguments[3]));
    solver.enableOutput();
    switch (arguments[2]) {
      case "HIGHS" -> solver.setSolverSpecificParametersAsString("mip_rel_gap=" + target);
      case "CP_SAT" ->
          solver.setSolverSpecificParametersAsString("num_workers:8 relative_gap_limit:" + target);
      default -> {}
    }
    MPSolverParameters parameters = new MPSolverParameters();
    parameters.setDoubleParam(MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, target);
    long started = System.nanoTime();
    MPSolver.ResultStatus status = solver.solve(parameters);
    double seconds = (double) (System.nanoTime() - started) / 1e9;
    boolean found =
        status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
    System.out.println(
        "\nRESULT "
            + seconds
            + " "
            + (found
                ? 1 - solver.objective().bestBound() / solver.objective().value()
                : Double.POSITIVE_INFINITY)
            + " "
            + (found ? solver.objective().value() : Double.POSITIVE_INFINITY));
  }
}
