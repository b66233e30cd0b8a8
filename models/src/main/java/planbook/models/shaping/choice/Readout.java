package planbook.models.shaping.choice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;

/** Turns the scaled parameters at a summit into tastes in the attributes' own units. */
record Readout(ChoiceHistory history, Contrasts contrasts, Layout layout, Summit summit) {
  ChoiceModel model() {
    RealVector parameters = summit.point().parameters();
    double[] shares = layout.shares(parameters.toArray());
    List<LatentClass> classes = new ArrayList<>();
    for (int group : largestFirst()) {
      classes.add(
          new LatentClass(
              shares[group],
              IntStream.range(0, layout.attributes())
                  .mapToObj(attribute -> taste(parameters, group, attribute))
                  .toList()));
    }
    return new ChoiceModel(history.attributes(), classes, history.hasOutsideOption());
  }

  List<Coefficient> coefficients() {
    List<Coefficient> coefficients = new ArrayList<>();
    List<Integer> order = largestFirst();
    for (int group : order) {
      for (int attribute = 0; attribute < layout.attributes(); attribute++) {
        Taste taste = taste(summit.point().parameters(), group, attribute);
        coefficients.add(
            new Coefficient(
                history.attributes().get(attribute),
                order.indexOf(group),
                taste.mean(),
                taste.deviation(),
                error(group, attribute, Taste::mean),
                error(group, attribute, Taste::deviation)));
      }
    }
    return coefficients;
  }

  /** The same aim, with the classes numbered as in {@link #model}. */
  Aim renumbered(Aim aim) {
    List<Integer> order = largestFirst();
    return (customer, group) -> aim.of(customer, order.get(group));
  }

  private List<Integer> largestFirst() {
    double[] shares = layout.shares(summit.point().parameters().toArray());
    return IntStream.range(0, shares.length)
        .boxed()
        .sorted(Comparator.comparingDouble(group -> -shares[group]))
        .toList();
  }

  private Taste taste(RealVector parameters, int group, int attribute) {
    Taste scaled = layout.taste(parameters, group, attribute);
    Distribution distribution = scaled.distribution();
    double scale = contrasts.scale(attribute);
    return distribution.isSigned()
        ? new Taste(distribution, scaled.centre() - Math.log(scale), scaled.spread())
        : new Taste(distribution, scaled.centre() / scale, scaled.spread() / scale);
  }

  /** The standard error of a figure, by the delta method. */
  private double error(int group, int attribute, ToDoubleFunction<Taste> figure) {
    double step = 1e-7;
    RealVector parameters = summit.point().parameters();
    double here = figure.applyAsDouble(taste(parameters, group, attribute));
    RealVector slopes = new ArrayRealVector(layout.size());
    for (int parameter = 0; parameter < layout.size(); parameter++) {
      RealVector moved = parameters.copy();
      moved.addToEntry(parameter, step);
      slopes.setEntry(
          parameter, (figure.applyAsDouble(taste(moved, group, attribute)) - here) / step);
    }
    return Math.sqrt(summit.covariance().operate(slopes).dotProduct(slopes));
  }
}
