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
 * Predicts how the customers of one type respond to offers. Each simulated customer is weighted by
 * the probability of the first choice, which conditions the weights on that choice.
 */
public final class Substitution {
  private static final int DRAWS = 512;

  /** Ranking compares all pairs of products, so it uses fewer draws. */
  private static final int RANKING_DRAWS = 96;

  private final ProductAttributes attributes;
  private final List<SimulatedCustomer> customers;
  private final int rankingCustomers;
  private final double[][] utilities;
  private final double[][] posterior;

  public Substitution(ChoiceModel model, ProductAttributes attributes, long seed) {
    this.attributes = attributes;
    customers = model.simulatedCustomers(DRAWS, seed);
    rankingCustomers = Math.min(customers.size(), RANKING_DRAWS * model.classes().size());
    int products = attributes.values().size();
    utilities = new double[products][customers.size()];
    posterior = new double[products][customers.size()];
    for (int at = 0; at < customers.size(); at++) {
      double[] all = new double[products + (model.outsideOption() ? 1 : 0)];
      for (int product = 0; product < products; product++) {
        all[product] = customers.get(at).utility(attributes.values().get(product));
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
   * The shares of a product's customers who switch to each of the offers. They have already decided
   * to buy, so nobody walks away.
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

  private double utility(int customer, Offer offer) {
    double utility = utilities[offer.product()][customer];
    if (attributes.priceAttribute().isPresent()) {
      int price = attributes.priceAttribute().getAsInt();
      double off = offer.discount() * attributes.values().get(offer.product()).get(price);
      utility -= off * customers.get(customer).weight(price);
    }
    return utility;
  }

  /** The other products, by falling take-up at full price. */
  List<Integer> nearestTo(int firstChoice) {
    double[] takeUp = new double[utilities.length];
    for (int product = 0; product < takeUp.length; product++) {
      for (int at = 0; at < rankingCustomers; at++) {
        double difference = utilities[firstChoice][at] - utilities[product][at];
        takeUp[product] += posterior[firstChoice][at] / (1 + Math.exp(difference));
      }
    }
    return IntStream.range(0, takeUp.length)
        .filter(product -> product != firstChoice)
        .boxed()
        .sorted(Comparator.comparingDouble(product -> -takeUp[product]))
        .toList();
  }

  boolean respondsToPrice() {
    return attributes.priceAttribute().isPresent();
  }
}
