package planbook.models.shaping.solver.estimation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.linear.ArrayRealVector;
import org.hipparchus.linear.RealVector;
import planbook.models.shaping.input.choice.ChoiceHistory;
import planbook.models.shaping.input.choice.Distribution;
import planbook.models.shaping.problem.choice.ChoiceModel;
import planbook.models.shaping.problem.choice.Contrasts;
import planbook.models.shaping.problem.choice.ImportanceSampling;
import planbook.models.shaping.problem.choice.LatentClass;
import planbook.models.shaping.problem.choice.RandomCoefficient;
import planbook.models.shaping.solver.likelihood.ParameterLayout;

/** Converts the scaled parameters at a maximum into coefficients in the attributes' own units. */
record ParameterEstimates(
    ChoiceHistory history, Contrasts contrasts, ParameterLayout layout, LikelihoodMaximum maximum) {
  ChoiceModel model() {
    RealVector parameters = maximum.point().parameters();
    double[] shares = layout.shares(parameters.toArray());
    List<LatentClass> classes = new ArrayList<>();
    for (int group : largestFirst()) {
      classes.add(
          new LatentClass(
              shares[group],
              IntStream.range(0, layout.attributes())
                  .mapToObj(attribute -> unscaled(parameters, group, attribute))
                  .toList()));
    }
    return new ChoiceModel(history.attributes(), classes, history.hasOutsideOption());
  }

  List<CoefficientEstimate> coefficients() {
    List<CoefficientEstimate> coefficients = new ArrayList<>();
    List<Integer> order = largestFirst();
    for (int group : order) {
      for (int attribute = 0; attribute < layout.attributes(); attribute++) {
        RandomCoefficient coefficient = unscaled(maximum.point().parameters(), group, attribute);
        coefficients.add(
            new CoefficientEstimate(
                history.attributes().get(attribute),
                order.indexOf(group),
                coefficient.mean(),
                coefficient.deviation(),
                error(group, attribute, RandomCoefficient::mean),
                error(group, attribute, RandomCoefficient::deviation)));
      }
    }
    return coefficients;
  }

  /** The same sampling, with the classes numbered as in {@link #model}. */
  ImportanceSampling renumbered(ImportanceSampling sampling) {
    List<Integer> order = largestFirst();
    return (customer, group) -> sampling.shift(customer, order.get(group));
  }

  private List<Integer> largestFirst() {
    double[] shares = layout.shares(maximum.point().parameters().toArray());
    return IntStream.range(0, shares.length)
        .boxed()
        .sorted(Comparator.comparingDouble(group -> -shares[group]))
        .toList();
  }

  private RandomCoefficient unscaled(RealVector parameters, int group, int attribute) {
    RandomCoefficient scaled = layout.coefficient(parameters, group, attribute);
    Distribution distribution = scaled.distribution();
    double scale = contrasts.scale(attribute);
    return distribution.isSigned()
        ? new RandomCoefficient(distribution, scaled.centre() - Math.log(scale), scaled.spread())
        : new RandomCoefficient(distribution, scaled.centre() / scale, scaled.spread() / scale);
  }

  /** The standard error of a figure, by the delta method. */
  private double error(int group, int attribute, ToDoubleFunction<RandomCoefficient> figure) {
    double step = 1e-7;
    RealVector parameters = maximum.point().parameters();
    double here = figure.applyAsDouble(unscaled(parameters, group, attribute));
    RealVector slopes = new ArrayRealVector(layout.size());
    for (int parameter = 0; parameter < layout.size(); parameter++) {
      RealVector moved = parameters.copy();
      moved.addToEntry(parameter, step);
      slopes.setEntry(
          parameter, (figure.applyAsDouble(unscaled(moved, group, attribute)) - here) / step);
    }
    return Math.sqrt(maximum.covariance().operate(slopes).dotProduct(slopes));
  }
}
