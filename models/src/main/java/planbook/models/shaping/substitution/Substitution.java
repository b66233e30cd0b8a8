package planbook.models.shaping.substitution;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import planbook.models.shaping.choice.ChoiceModel;
import planbook.models.shaping.choice.ChoiceModel.Shopper;
import planbook.models.shaping.choice.Logit;
import planbook.models.shaping.problem.Action;

/**
 * Where offers send the customers of one type. A first choice says something about a customer's
 * tastes, so each simulated customer counts by how likely that first choice was.
 */
public final class Substitution {
  private static final int DRAWS = 512;

  /** Enough to rank products, which takes a pass over all pairs of them. */
  private static final int RANKING_DRAWS = 96;

  private final Shelf shelf;
  private final List<Shopper> shoppers;
  private final int rankingShoppers;
  private final double[][] utilities;
  private final double[][] posterior;

  public Substitution(ChoiceModel model, Shelf shelf, long seed) {
    this.shelf = shelf;
    shoppers = model.shoppers(DRAWS, seed);
    rankingShoppers = Math.min(shoppers.size(), RANKING_DRAWS * model.classes().size());
    int products = shelf.values().size();
    utilities = new double[products][shoppers.size()];
    posterior = new double[products][shoppers.size()];
    for (int at = 0; at < shoppers.size(); at++) {
      double[] all = new double[products + (model.outsideOption() ? 1 : 0)];
      for (int product = 0; product < products; product++) {
        all[product] = shoppers.get(at).utility(shelf.values().get(product));
        utilities[product][at] = all[product];
      }
      double logSum = Logit.toShares(all);
      for (int product = 0; product < products; product++) {
        posterior[product][at] =
            Math.log(shoppers.get(at).share()) + utilities[product][at] - logSum;
      }
    }
    for (double[] weights : posterior) {
      Logit.toShares(weights);
    }
  }

  /**
   * How those who came for a product respond when they weigh it anew against some offers. They had
   * decided to buy, so nobody walks away.
   */
  public List<Action.Move> moves(int firstChoice, List<Offer> offers) {
    double[] shares = new double[offers.size()];
    double[] options = new double[offers.size() + 1];
    for (int at = 0; at < shoppers.size(); at++) {
      for (int offer = 0; offer < shares.length; offer++) {
        options[offer] = utility(at, offers.get(offer));
      }
      options[shares.length] = utilities[firstChoice][at];
      Logit.toShares(options);
      for (int offer = 0; offer < shares.length; offer++) {
        shares[offer] += posterior[firstChoice][at] * options[offer];
      }
    }
    return IntStream.range(0, shares.length)
        .mapToObj(
            at ->
                new Action.Move(
                    offers.get(at).product(), shares[at], offers.get(at).discount(), true))
        .toList();
  }

  private double utility(int shopper, Offer offer) {
    double utility = utilities[offer.product()][shopper];
    if (shelf.priceAttribute().isPresent()) {
      int price = shelf.priceAttribute().getAsInt();
      double off = offer.discount() * shelf.values().get(offer.product()).get(price);
      utility -= off * shoppers.get(shopper).weight(price);
    }
    return utility;
  }

  /** The other products, from the one that most would take at its full price. */
  List<Integer> nearestTo(int firstChoice) {
    double[] appeal = new double[utilities.length];
    for (int product = 0; product < appeal.length; product++) {
      for (int at = 0; at < rankingShoppers; at++) {
        double lead = utilities[firstChoice][at] - utilities[product][at];
        appeal[product] += posterior[firstChoice][at] / (1 + Math.exp(lead));
      }
    }
    return IntStream.range(0, appeal.length)
        .filter(product -> product != firstChoice)
        .boxed()
        .sorted(Comparator.comparingDouble(product -> -appeal[product]))
        .toList();
  }

  boolean respondsToPrice() {
    return shelf.priceAttribute().isPresent();
  }
}
