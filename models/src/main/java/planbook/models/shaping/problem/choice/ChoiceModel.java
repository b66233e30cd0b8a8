package planbook.models.shaping.problem.choice;

import java.util.ArrayList;
import java.util.List;
import planbook.models.shaping.input.choice.Attribute;

/**
 * A mixed logit with latent classes, for one customer type.
 *
 * @param outsideOption whether customers may walk away, which has utility 0
 */
public record ChoiceModel(
    List<Attribute> attributes, List<LatentClass> classes, boolean outsideOption) {

  /** A simulated customer, who stands for a share of the type. */
  public static final class SimulatedCustomer {
    private final double share;
    private final double[] weights;

    private SimulatedCustomer(double share, double[] weights) {
      this.share = share;
      this.weights = weights;
    }

    public double share() {
      return share;
    }

    public double weight(int attribute) {
      return weights[attribute];
    }

    /** The utility of a product, whose values leave out {@link Attribute#BUYING}. */
    public double utility(List<Double> values) {
      double utility = 0;
      for (int attribute = 0; attribute < weights.length; attribute++) {
        utility += weights[attribute] * (attribute < values.size() ? values.get(attribute) : 1);
      }
      return utility;
    }
  }

  /** The mixing distribution as a sample. Any first part of the list is a fair sample too. */
  public List<SimulatedCustomer> simulatedCustomers(int draws, long seed) {
    int count = varying() == 0 ? 1 : draws;
    double[][] normals = new Draws(1, varying(), count, seed).of(0);
    List<SimulatedCustomer> shoppers = new ArrayList<>();
    for (int draw = 0; draw < count; draw++) {
      for (LatentClass group : classes) {
        shoppers.add(new SimulatedCustomer(group.share() / count, group.weights(normals, draw)));
      }
    }
    return shoppers;
  }

  int varying() {
    return (int) attributes.stream().filter(each -> each.distribution().varies()).count();
  }

  public int parameters() {
    return classes.size() * (attributes.size() + varying() + 1) - 1;
  }
}
