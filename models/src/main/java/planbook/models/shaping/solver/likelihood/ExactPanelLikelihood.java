package planbook.models.shaping.solver.likelihood;

import java.util.List;
import planbook.models.shaping.problem.choice.Logit;

/**
 * The exact likelihood of a class whose tastes do not vary. One draw of {@link
 * SimulatedPanelLikelihood} would give the same, but would teach the JIT that its loops are too
 * short to vectorise.
 */
record ExactPanelLikelihood(ParameterLayout layout) implements PanelLikelihood {
  @Override
  public double evaluate(
      List<double[][]> choices,
      double[][] normals,
      double[] aim,
      double[] parameters,
      int group,
      double[] score) {
    int first = layout.centre(group, 0);
    double logChance = 0;
    for (double[][] rejected : choices) {
      double[] leads = Logit.utilityDifferences(rejected, parameters, first);
      logChance -= Logit.toShares(leads);
      for (int other = 0; other < rejected.length; other++) {
        for (int attribute = 0; attribute < layout.attributes(); attribute++) {
          score[first + attribute] -= leads[other] * rejected[other][attribute];
        }
      }
    }
    return logChance;
  }
}
