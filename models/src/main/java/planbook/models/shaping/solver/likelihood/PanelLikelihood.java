package planbook.models.shaping.solver.likelihood;

import java.util.List;

/** The likelihood of one customer's choices within one class. It serves one thread. */
interface PanelLikelihood {
  /** Returns its logarithm, and writes the gradient of that into the class's part of the score. */
  double evaluate(
      List<double[][]> choices,
      double[][] normals,
      double[] aim,
      double[] parameters,
      int group,
      double[] score);
}
