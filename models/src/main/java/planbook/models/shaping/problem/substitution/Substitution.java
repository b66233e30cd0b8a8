package planbook.models.shaping.problem.substitution;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import planbook.models.shaping.input.Action;
import planbook.models.shaping.input.choice.Offer;
import planbook.models.shaping.input.choice.ProductAttributes;
import planbook.models.shaping.problem.choice.ChoiceModel;
import planbook.models.shaping.problem.choice.ChoiceModel.SimulatedCustomer;
import planbook.models.shaping.problem.choice.Logit;

/**
 * Where offers send the customers of one type. A first choice says something about a customer's
 * tastes, so each simulated customer counts by how likely that first choice was.
 */
public final class Substitution {
  private static final int DRAWS = 512;

  /** Enough to rank products, which takes a pass over all pairs of them. */
  private static final int RANKING_DRAWS = 96;

  private final ProductAttributes attributes;
  private final List<SimulatedCustomer> customers;
  private final int rankingCustomers;
  private final double[][] utilities;
  private final double[][] posterior;

  public Substitution(ChoiceModel model, ProductAttributes shelf, long seed) {
    this.attributes = shelf;
    customers = model.simulatedCustomers(DRAWS, seed);
    rankingCustomers = Math.min(customers.size(), RANKING_DRAWS * model.classes().size());
    int products = shelf.values().size();
    utilities = new double[products][customers.size()];
    posterior = new double[products][customers.size()];
    for (int at = 0; at < customers.size(); at++) {
      double[] all = new double[products + (model.outsideOption() ? 1 : 0)];
      for (int product = 0; product < products; product++) {
        all[product] = customers.get(at).utility(shelf.values().get(product));
        utilities[product][at] = all[product];
      }
      double logSum = Logit.toShares(all);
      for (int product = 0; product < products; product++) {
        posterior[product][at] =
            Math.log(customers.get(at).share()) + utilities[product][at] - logSum;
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
    for (int at = 0; at < customers.size(); at++) {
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
    if (attributes.priceAttribute().isPresent()) {
      int price = attributes.priceAttribute().getAsInt();
      double off = offer.discount() * attributes.values().get(offer.product()).get(price);
      utility -= off * customers.get(shopper).weight(price);
    }
    return utility;
  }

  /** The other products, from the one that most would take at its full price. */
  List<Integer> nearestTo(int firstChoice) {
    double[] appeal = new double[utilities.length];
    for (int product = 0; product < appeal.length; product++) {
      for (int at = 0; at < rankingCustomers; at++) {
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
    return attributes.priceAttribute().isPresent();
  }
}
