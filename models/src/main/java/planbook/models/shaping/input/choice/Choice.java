package planbook.models.shaping.input.choice;

import java.util.List;

/**
 * One occasion on which a customer was shown some products.
 *
 * @param shown the attribute values of each
 * @param chosen the position of the one that was bought, or {@link #WALKED_AWAY}
 */
public record Choice(List<double[]> shown, int chosen) {
  public static final int WALKED_AWAY = -1;
}
