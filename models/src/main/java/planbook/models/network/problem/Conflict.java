package planbook.models.network.problem;

import java.util.List;

/** A reason why there is no design. */
public sealed interface Conflict {
  /** No route leads to the product, in the segment that it must take. */
  record NoRoute(int product, int segment) implements Conflict {}

  /** The product's demand exceeds the capacity of the largest mode that can make it. */
  record TooLarge(int product, int largestMode) implements Conflict {}

  /** The products that only these modes can make need more than their total capacity. */
  record TooLittleCapacity(List<Integer> modes, int products, double demand, double capacity)
      implements Conflict {}

  /** Two products can be made only at one factory, and need it in different segments. */
  record FactoryInTwoSegments(int product, int mode, int otherProduct, int otherMode)
      implements Conflict {}

  /** No choice of one segment for each factory gives every product a route. */
  record NoLayoutWithRoutes() implements Conflict {}

  /** No choice of segments leaves room for every product, whole, at one factory. */
  record NoLayoutWithCapacity() implements Conflict {}

  /** Every rule sends some product to a segment where it has no route or no capacity. */
  record NoFeasibleRule() implements Conflict {}
}
