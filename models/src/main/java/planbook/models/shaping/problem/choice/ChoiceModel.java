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

  /** One draw of weights, which stands for a share of the type's customers. */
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

  /** Samples the mixing distribution. Every prefix of the list is also a fair sample. */
  public List<SimulatedCustomer> simulatedCustomers(int draws, long seed) {
    int count = varying() == 0 ? 1 : draws;
    double[][] normals = new Draws(1, varying(), count, seed).of(0);
    List<SimulatedCustomer> customers = new ArrayList<>();
    for (int draw = 0; draw < count; draw++) {
      for (LatentClass group : classes) {
        customers.add(new SimulatedCustomer(group.share() / count, group.weights(normals, draw)));
      }
    }
    return customers;
  }

  int varying() {
    return (int) attributes.stream().filter(each -> each.distribution().varies()).count();
  }

  public int parameters() {
    return classes.size() * (attributes.size() + varying() + 1) - 1;
  }
}
