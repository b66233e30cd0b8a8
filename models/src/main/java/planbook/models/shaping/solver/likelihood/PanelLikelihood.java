package planbook.models.shaping.solver.likelihood;

import java.util.List;

/** The likelihood of one customer's choices within one class. It is not thread-safe. */
interface PanelLikelihood {
  /** Returns the log-likelihood, and writes its gradient into the class's part of the score. */
  double evaluate(
      List<double[][]> choices,
      double[][] normals,
      double[] shift,
      double[] parameters,
      int group,
      double[] score);
}
