package planbook.models.shaping;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.models.shaping.input.choice.Attribute;
import planbook.models.shaping.input.choice.Choice;
import planbook.models.shaping.input.choice.ChoiceHistory;
import planbook.models.shaping.input.choice.Distribution;

/** Choices that are simulated from known weights. */
public final class Survey {
  private Survey() {}

  /**
   * Three alternatives a choice, with standard normal attributes. A last, extra weight is that of
   * buying.
   */
  public static ChoiceHistory of(
      List<Distribution> distributions,
      int customers,
      int choicesEach,
      Function<Random, double[]> drawWeights) {
    Random random = new Random(5);
    List<List<Choice>> all = new ArrayList<>();
    for (int customer = 0; customer < customers; customer++) {
      double[] weights = drawWeights.apply(random);
      all.add(
          Stream.generate(() -> choice(weights, distributions.size(), random))
              .limit(choicesEach)
              .toList());
    }
    return new ChoiceHistory(attributes(distributions), all);
  }

  public static List<Attribute> attributes(List<Distribution> distributions) {
    return IntStream.range(0, distributions.size())
        .mapToObj(at -> new Attribute("x" + at, distributions.get(at)))
        .toList();
  }

  private static Choice choice(double[] weights, int attributes, Random random) {
    boolean outside = weights.length > attributes;
    double best = outside ? gumbel(random) - weights[attributes] : Double.NEGATIVE_INFINITY;
    int chosen = Choice.WALKED_AWAY;
    List<double[]> shown = new ArrayList<>();
    for (int at = 0; at < 3; at++) {
      double[] values = DoubleStream.generate(random::nextGaussian).limit(attributes).toArray();
      double utility =
          gumbel(random)
              + IntStream.range(0, attributes).mapToDouble(k -> weights[k] * values[k]).sum();
      shown.add(values);
      if (utility > best) {
        best = utility;
        chosen = at;
      }
    }
    return new Choice(shown, chosen);
  }

  private static double gumbel(Random random) {
    return -Math.log(-Math.log(random.nextDouble()));
  }

  /** The same choices, with each alternative's values changed. */
  public static ChoiceHistory changed(ChoiceHistory history, UnaryOperator<double[]> change) {
    return new ChoiceHistory(
        history.attributes(),
        history.customers().stream()
            .map(
                choices ->
                    choices.stream()
                        .map(
                            each ->
                                new Choice(
                                    each.shown().stream().map(change).toList(), each.chosen()))
                        .toList())
            .toList());
  }
}
