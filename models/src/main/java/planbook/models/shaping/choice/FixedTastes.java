package planbook.models.shaping.choice;

import java.util.List;

/**
 * The exact likelihood of a class whose tastes do not vary. One draw of {@link VaryingTastes} would
 * give the same, but would teach the JIT that its loops are too short to vectorise.
 */
record FixedTastes(Layout layout) implements PanelLikelihood {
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
      double[] leads = Logit.leads(rejected, parameters, first);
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
