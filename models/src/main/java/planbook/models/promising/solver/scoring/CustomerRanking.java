package planbook.models.promising.solver.scoring;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import planbook.models.promising.input.Policy;
import planbook.models.promising.input.Weights;

/** Customers in segments, from the highest score down. Segments with equal scores share a rank. */
public final class CustomerRanking {
  private final List<Scorecard> cards;
  private final int[] segmentOf;
  private final double[] scores;
  private final int[] ranks;

  /**
   * Scores and segments some of a product's customers.
   *
   * @param customers how many the product has, scored or not
   */
  public CustomerRanking(List<Scorecard> scored, int customers, Policy policy) {
    Weights weights = policy.weights();
    cards = new ArrayList<>(scored);
    cards.sort(Comparator.comparingDouble(card -> -card.score(weights)));
    double[] falling = new double[cards.size()];
    Arrays.setAll(falling, i -> cards.get(i).score(weights));
    int[] cut = Segmentation.of(falling, policy.segments());
    segmentOf = new int[customers];
    scores = new double[Math.min(falling.length, policy.segments())];
    ranks = new int[scores.length];
    int[] sizes = new int[scores.length];
    for (int i = 0; i < cut.length; i++) {
      segmentOf[cards.get(i).profile().customer()] = cut[i];
      scores[cut[i]] += falling[i];
      sizes[cut[i]]++;
    }
    for (int segment = 0; segment < scores.length; segment++) {
      scores[segment] = Scorecard.rounded(scores[segment] / sizes[segment]);
      if (segment > 0) {
        ranks[segment] = ranks[segment - 1] + (scores[segment] < scores[segment - 1] ? 1 : 0);
      }
    }
  }

  /** From the highest score down. */
  public List<Scorecard> cards() {
    return Collections.unmodifiableList(cards);
  }

  public int segments() {
    return scores.length;
  }

  public int segmentOf(int customer) {
    return segmentOf[customer];
  }

  /** The mean of its customers' scores. */
  public double score(int segment) {
    return scores[segment];
  }

  /** 0 for the highest score. */
  public int rank(int segment) {
    return ranks[segment];
  }

  public int[] members(int segment) {
    return cards.stream()
        .mapToInt(card -> card.profile().customer())
        .filter(customer -> segmentOf[customer] == segment)
        .toArray();
  }
}
