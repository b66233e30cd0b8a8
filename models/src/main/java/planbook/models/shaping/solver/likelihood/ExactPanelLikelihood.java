package planbook.models.shaping.solver.likelihood;

import java.util.List;
import planbook.models.shaping.problem.choice.Logit;

/**
 * The exact likelihood of a class whose weights do not vary. {@link SimulatedPanelLikelihood} with
 * one draw gives the same result, but the JIT would then profile its loops as too short to
 * vectorise.
 */
record ExactPanelLikelihood(ParameterLayout layout) implements PanelLikelihood {
  @Override
  public double evaluate(
      List<double[][]> choices,
      double[][] normals,
      double[] shift,
      double[] parameters,
      int group,
      double[] score) {
    int first = layout.centre(group, 0);
    double logProbability = 0;
    for (double[][] rejected : choices) {
      double[] differences = Logit.utilityDifferences(rejected, parameters, first);
      logProbability -= Logit.toShares(differences);
      for (int other = 0; other < rejected.length; other++) {
        for (int attribute = 0; attribute < layout.attributes(); attribute++) {
          score[first + attribute] -= differences[other] * rejected[other][attribute];
        }
      }
    }
    return logProbability;
  }
}
