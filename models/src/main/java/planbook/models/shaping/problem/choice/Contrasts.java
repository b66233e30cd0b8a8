package planbook.models.shaping.problem.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import planbook.models.shaping.input.choice.Choice;
import planbook.models.shaping.input.choice.ChoiceHistory;

/**
 * The attribute differences between each rejected alternative and the chosen one. Each attribute is
 * scaled to a root mean square of 1, so that its unit does not affect the search.
 */
public final class Contrasts {
  private final List<List<double[][]>> customers = new ArrayList<>();
  private final double[] scales;
  private int mostRejected;

  public Contrasts(ChoiceHistory history) {
    scales = new double[history.attributes().size()];
    boolean outside = history.hasOutsideOption();
    for (List<Choice> choices : history.customers()) {
      customers.add(choices.stream().map(choice -> rejected(choice, outside)).toList());
    }
    List<double[]> rows = rows();
    for (int attribute = 0; attribute < scales.length; attribute++) {
      double squares = 0;
      for (double[] row : rows) {
        squares += row[attribute] * row[attribute];
      }
      scales[attribute] = squares == 0 ? 1 : Math.sqrt(squares / rows.size());
      for (double[] row : rows) {
        row[attribute] /= scales[attribute];
      }
    }
  }

  private double[][] rejected(Choice choice, boolean outside) {
    List<double[]> others = new ArrayList<>(choice.shown());
    if (outside) {
      others.add(new double[scales.length]);
    }
    double[] chosen =
        others.remove(choice.chosen() == Choice.WALKED_AWAY ? others.size() - 1 : choice.chosen());
    double[][] rows = new double[others.size()][scales.length];
    for (int other = 0; other < rows.length; other++) {
      for (int attribute = 0; attribute < scales.length; attribute++) {
        rows[other][attribute] = others.get(other)[attribute] - chosen[attribute];
      }
    }
    mostRejected = Math.max(mostRejected, rows.length);
    return rows;
  }

  public int customers() {
    return customers.size();
  }

  /** For each choice of a customer, one row for each rejected alternative. */
  public List<double[][]> of(int customer) {
    return customers.get(customer);
  }

  public List<double[]> rows() {
    return customers.stream().flatMap(List::stream).flatMap(Stream::of).toList();
  }

  public double scale(int attribute) {
    return scales[attribute];
  }

  public int mostRejected() {
    return mostRejected;
  }
}
