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
      ChoiceModel model, ChoiceHistory history, Draws draws, ImportanceSampling aim, int count) {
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
                        group -> aim.shift(at, group),
                        used))
            .toArray();
    return Arrays.stream(each).sum();
  }

  /** Throws unless the estimator's figure is the recomputed one, which is returned. */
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
      IntFunction<double[]> aims,
      int count) {
    double[] terms = new double[model.classes().size() * count];
    int term = 0;
    for (int index = 0; index < model.classes().size(); index++) {
      LatentClass group = model.classes().get(index);
      double[] aim = aims.apply(index);
      double[][] aimed = new double[aim.length][count];
      for (int draw = 0; draw < count; draw++) {
        double logChance = Math.log(group.share() / count);
        for (int at = 0; at < aim.length; at++) {
          double drawn = normals[at][draw];
          aimed[at][draw] = aim[at] + drawn;
          logChance += (drawn * drawn - aimed[at][draw] * aimed[at][draw]) / 2;
        }
        double[] weights = group.weights(aimed, draw);
        for (Choice choice : choices) {
          logChance += logProbability(choice, weights, model.outsideOption());
        }
        terms[term++] = logChance;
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
