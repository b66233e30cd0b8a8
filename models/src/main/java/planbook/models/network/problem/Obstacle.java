package planbook.models.network.problem;

import java.util.List;

/** A reason why there is no design. */
public sealed interface Obstacle {
  /** No route leads to the product, in the segment that it must take. */
  record NoRoute(int product, int segment) implements Obstacle {}

  /** The product alone is more than the largest mode that can make it holds. */
  record TooLarge(int product, int largestMode) implements Obstacle {}

  /** Products that only these modes can make need more than the modes hold together. */
  record TooLittleCapacity(List<Integer> modes, int products, double demand, double capacity)
      implements Obstacle {}

  /** Two products can be made only at one factory, and need it in different segments. */
  record TornFactory(int product, int mode, int otherProduct, int otherMode) implements Obstacle {}

  /** No choice of one segment for each factory gives every product a route. */
  record SegmentsClash() implements Obstacle {}

  /** No choice of segments leaves room for every product, whole, at one factory. */
  record NothingFits() implements Obstacle {}

  /** Whatever its limits, a rule sends some product where it has no route or no room. */
  record NoRuleFits() implements Obstacle {}
}
