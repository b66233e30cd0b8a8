package planbook.models.shaping.solver.estimation;

import java.util.SplittableRandom;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import planbook.models.shaping.input.choice.Distribution;
import planbook.models.shaping.solver.likelihood.ParameterLayout;

/** Starting points for the search, each derived from the fit of a simpler model. */
final class StartingValues {
  private StartingValues() {}

  /** One class around the weights of a plain logit. A spread of 0 would be a saddle. */
  static RealVector aroundPlainLogit(ParameterLayout layout, RealVector plain) {
    RealVector start = new ArrayRealVector(layout.size());
    for (int attribute = 0; attribute < layout.attributes(); attribute++) {
      Distribution distribution = layout.distribution(attribute);
      double weight = plain.getEntry(attribute);
      start.setEntry(
          layout.centre(0, attribute),
          distribution.isSigned()
              ? Math.log(Math.max(0.05, weight * distribution.weight(0)))
              : weight);
      if (distribution.varies()) {
        start.setEntry(layout.spread(0, attribute), 0.4);
      }
    }
    return start;
  }

  /** Classes of equal size, with random centres around the fit of a single class. */
  static RealVector scattered(ParameterLayout layout, RealVector single, SplittableRandom random) {
    RealVector start = new ArrayRealVector(layout.size());
    for (int group = 0; group < layout.classes(); group++) {
      for (int attribute = 0; attribute < layout.attributes(); attribute++) {
        double spread = 0;
        if (layout.distribution(attribute).varies()) {
          spread = Math.abs(single.getEntry(layout.spread(0, attribute)));
          start.setEntry(layout.spread(group, attribute), 0.1 + spread / 2);
        }
        start.setEntry(
            layout.centre(group, attribute),
            single.getEntry(layout.centre(0, attribute))
                + (0.3 + spread / 2) * random.nextGaussian());
      }
    }
    return start;
  }

  /** The same point with all spreads positive and clear of 0. */
  static RealVector withPositiveSpreads(ParameterLayout layout, RealVector point) {
    RealVector start = point.copy();
    for (int group = 0; group < layout.classes(); group++) {
      for (int attribute : layout.varyingAttributes().toArray()) {
        int spread = layout.spread(group, attribute);
        start.setEntry(spread, Math.max(0.1, Math.abs(start.getEntry(spread))));
      }
    }
    return start;
  }
}
