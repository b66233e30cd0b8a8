package planbook.models.shaping.solver.likelihood;

import java.util.stream.IntStream;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;
import planbook.models.Deadline;
import planbook.models.shaping.problem.choice.Contrasts;
import planbook.models.shaping.problem.choice.Draws;
import planbook.models.shaping.problem.choice.ImportanceSampling;
import planbook.models.shaping.problem.choice.Logit;

/** The simulated log-likelihood of a whole history, computed on all cores. */
public final class Likelihood {
  private static final int BATCH = 16;

  /** The log-likelihood and its gradient at some parameters. */
  public record Point(RealVector parameters, double value, RealVector gradient) {}

  private final Contrasts contrasts;
  private final ParameterLayout layout;
  private final Draws draws;
  private final ImportanceSampling sampling;
  private final int drawCount;
  private final Deadline deadline;

  /**
   * Sets up a likelihood on the first {@code drawCount} of each customer's draws.
   *
   * @param deadline is checked before every evaluation
   */
  public Likelihood(
      Contrasts contrasts,
      ParameterLayout layout,
      Draws draws,
      ImportanceSampling sampling,
      int drawCount,
      Deadline deadline) {
    this.contrasts = contrasts;
    this.layout = layout;
    this.draws = draws;
    this.sampling = sampling;
    this.drawCount = drawCount;
    this.deadline = deadline;
  }

  public Point at(RealVector parameters) {
    int size = layout.size();
    double[] sums = new double[size + 1];
    // In the customers' order, so that the sum is the same on any number of cores.
    for (double[] score : scores(parameters.toArray())) {
      for (int at = 0; at <= size; at++) {
        sums[at] += score[at];
      }
    }
    return new Point(
        parameters, sums[size], MatrixUtils.createRealVector(sums).getSubVector(0, size));
  }

  /** The sum of the outer products of the customers' scores, which approximates the information. */
  public RealMatrix outerProduct(RealVector parameters) {
    int size = layout.size();
    double[][] sums = new double[size][size];
    for (double[] score : scores(parameters.toArray())) {
      for (int row = 0; row < size; row++) {
        for (int column = 0; column < size; column++) {
          sums[row][column] += score[row] * score[column];
        }
      }
    }
    return MatrixUtils.createRealMatrix(sums);
  }

  /** Minus the Hessian, from differences of the analytic gradient. */
  public RealMatrix information(Point point) {
    double step = 1e-5;
    RealMatrix matrix = MatrixUtils.createRealMatrix(layout.size(), layout.size());
    for (int column = 0; column < layout.size(); column++) {
      RealVector moved = point.parameters().copy();
      moved.addToEntry(column, step);
      matrix.setColumnVector(
          column, point.gradient().subtract(at(moved).gradient()).mapDivide(step));
    }
    return matrix.add(matrix.transpose()).scalarMultiply(0.5);
  }

  /** One row for each customer: the gradient, followed by the log-likelihood. */
  private double[][] scores(double[] parameters) {
    deadline.checkpoint();
    double[] shares = layout.shares(parameters);
    double[][] scores = new double[contrasts.customers()][];
    IntStream.range(0, (scores.length + BATCH - 1) / BATCH)
        .parallel()
        .forEach(
            batch -> {
              PanelLikelihood panel =
                  layout.varying() == 0
                      ? new ExactPanelLikelihood(layout)
                      : new SimulatedPanelLikelihood(layout, drawCount, contrasts.mostRejected());
              int end = Math.min(scores.length, (batch + 1) * BATCH);
              for (int customer = batch * BATCH; customer < end; customer++) {
                scores[customer] = score(panel, customer, parameters, shares);
              }
            });
    return scores;
  }

  private double[] score(
      PanelLikelihood panel, int customer, double[] parameters, double[] shares) {
    double[] score = new double[layout.size() + 1];
    double[] membership = new double[shares.length];
    for (int group = 0; group < shares.length; group++) {
      membership[group] =
          Math.log(shares[group])
              + panel.evaluate(
                  contrasts.of(customer),
                  draws.of(customer),
                  sampling.shift(customer, group),
                  parameters,
                  group,
                  score);
    }
    score[layout.size()] = Logit.toShares(membership);
    for (int group = 0; group < shares.length; group++) {
      for (int at = 0; at < layout.perClass(); at++) {
        score[layout.centre(group, 0) + at] *= membership[group];
      }
      if (group > 0) {
        score[layout.odds(group)] = membership[group] - shares[group];
      }
    }
    return score;
  }
}
