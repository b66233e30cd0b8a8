package planbook.models.shaping.input.choice;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What the customers of one type chose.
 *
 * @param customers each customer's choices; a customer keeps the same weights in all of them
 */
public record ChoiceHistory(List<Attribute> attributes, List<List<Choice>> customers) {
  public long choices() {
    return customers.stream().mapToLong(List::size).sum();
  }

  /**
   * Whether walking away counts as an alternative. If nobody ever walked away, its estimated
   * utility would be minus infinity, so it is left out.
   */
  public boolean hasOutsideOption() {
    return customers.stream()
        .flatMap(List::stream)
        .anyMatch(choice -> choice.chosen() == Choice.WALKED_AWAY);
  }

  /** The same history, with {@link Attribute#BUYING} as a last attribute. */
  public ChoiceHistory withBuyingConstant() {
    List<Attribute> more = new ArrayList<>(attributes);
    more.add(Attribute.BUYING);
    return new ChoiceHistory(
        more,
        customers.stream()
            .map(choices -> choices.stream().map(ChoiceHistory::withConstant).toList())
            .toList());
  }

  private static Choice withConstant(Choice choice) {
    List<double[]> shown = new ArrayList<>();
    for (double[] values : choice.shown()) {
      double[] longer = Arrays.copyOf(values, values.length + 1);
      longer[values.length] = 1;
      shown.add(longer);
    }
    return new Choice(shown, choice.chosen());
  }
}
