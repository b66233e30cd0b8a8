package planbook.models.shaping.problem.choice;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import planbook.models.shaping.input.choice.Choice;
import planbook.models.shaping.input.choice.ChoiceHistory;

/**
 * Recomputes a model's log-likelihood from the choices as they were given, by the plain formula and
 * without the estimator's scaling or short cuts.
 */
public final class FitEvaluator {
  private FitEvaluator() {}

  public static double logLikelihood(
      ChoiceModel model,
      ChoiceHistory history,
      Draws draws,
      ImportanceSampling sampling,
      int count) {
    int used = model.varying() == 0 ? 1 : count;
    double[] each =
        IntStream.range(0, history.customers().size())
            .parallel()
            .mapToDouble(
                at ->
                    ofCustomer(
                        model,
                        history.customers().get(at),
                        draws.of(at),
                        group -> sampling.shift(at, group),
                        used))
            .toArray();
    return Arrays.stream(each).sum();
  }

  /** Returns the recomputed log-likelihood, and throws if the estimator's differs from it. */
  public static double confirm(double claimed, double recomputed) {
    if (!(Math.abs(claimed - recomputed) <= 1e-6 * (1 + Math.abs(recomputed)))) {
      throw new IllegalStateException(
          "the fit claims a log-likelihood of " + claimed + ", but has " + recomputed);
    }
    return recomputed;
  }

  private static double ofCustomer(
      ChoiceModel model,
      List<Choice> choices,
      double[][] normals,
      IntFunction<double[]> shifts,
      int count) {
    double[] terms = new double[model.classes().size() * count];
    int term = 0;
    for (int index = 0; index < model.classes().size(); index++) {
      LatentClass group = model.classes().get(index);
      double[] shift = shifts.apply(index);
      double[][] shifted = new double[shift.length][count];
      for (int draw = 0; draw < count; draw++) {
        double logProbability = Math.log(group.share() / count);
        for (int at = 0; at < shift.length; at++) {
          double drawn = normals[at][draw];
          shifted[at][draw] = shift[at] + drawn;
          logProbability += (drawn * drawn - shifted[at][draw] * shifted[at][draw]) / 2;
        }
        double[] weights = group.weights(shifted, draw);
        for (Choice choice : choices) {
          logProbability += logProbability(choice, weights, model.outsideOption());
        }
        terms[term++] = logProbability;
      }
    }
    return Logit.toShares(terms);
  }

  private static double logProbability(Choice choice, double[] weights, boolean outsideOption) {
    double[] utilities = new double[choice.shown().size() + (outsideOption ? 1 : 0)];
    for (int shown = 0; shown < choice.shown().size(); shown++) {
      double[] values = choice.shown().get(shown);
      for (int attribute = 0; attribute < weights.length; attribute++) {
        utilities[shown] += weights[attribute] * values[attribute];
      }
    }
    double chosen = choice.chosen() == Choice.WALKED_AWAY ? 0 : utilities[choice.chosen()];
    return chosen - Logit.toShares(utilities);
  }
}
