package planbook.models.network.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import planbook.models.network.input.Product;

/** Finds the conflicts that can be proven without a search. */
public final class ConflictFinder {
  /** Groups are compared in pairs, so beyond this many the search is left to find a shortage. */
  private static final int MAX_GROUPS = 2000;

  private final Network network;
  private final List<Conflict> conflicts = new ArrayList<>();
  private final Map<BitSet, Group> groups = new LinkedHashMap<>();

  /** The products that have the same modes to choose from. */
  private static final class Group {
    final int first;
    final int largestMode;
    int products;
    double demand;

    Group(int first, int largestMode) {
      this.first = first;
      this.largestMode = largestMode;
    }
  }

  private record MarketAndPins(int market, int segment, int factory) {
    /**
     * Looked up for each product and strategy, and the generated methods are slow in a fresh JVM.
     */
    @Override
    public int hashCode() {
      return (market * 31 + segment) * 509 + factory;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof MarketAndPins marketAndPins
          && market == marketAndPins.market
          && segment == marketAndPins.segment
          && factory == marketAndPins.factory;
    }
  }

  private ConflictFinder(Network network) {
    this.network = network;
  }

  /** Checks the products, which are the network's own or copies that a strategy has pinned. */
  public static List<Conflict> of(Network network, List<Product> products) {
    ConflictFinder finder = new ConflictFinder(network);
    finder.singleProducts(products);
    finder.factoriesInTwoSegments();
    if (finder.conflicts.isEmpty()) {
      finder.shortages();
    }
    return List.copyOf(finder.conflicts);
  }

  private void singleProducts(List<Product> products) {
    Map<MarketAndPins, Optional<Group>> known = new HashMap<>();
    for (int index = 0; index < products.size(); index++) {
      Product product = products.get(index);
      if (!product.hasDemand()) {
        continue;
      }
      int first = index;
      Group group =
          known
              .computeIfAbsent(
                  new MarketAndPins(product.market(), product.segment(), product.factory()),
                  marketAndPins -> group(network.eligibleModes(product), first))
              .orElse(null);
      if (group == null) {
        conflicts.add(new Conflict.NoRoute(index, product.segment()));
        continue;
      }
      group.products++;
      group.demand += product.mean();
      if (!network.mode(group.largestMode).holds(product.mean())) {
        conflicts.add(new Conflict.TooLarge(index, group.largestMode));
      }
    }
  }

  private Optional<Group> group(BitSet eligible, int first) {
    return eligible.stream()
        .boxed()
        .max(Comparator.comparingDouble(mode -> network.mode(mode).capacity()))
        .map(largest -> groups.computeIfAbsent(eligible, key -> new Group(first, largest)));
  }

  private void factoriesInTwoSegments() {
    Map<Integer, Group> requiredBy = new HashMap<>();
    groups.forEach(
        (eligible, group) -> {
          if (eligible.cardinality() == 1) {
            Group earlier =
                requiredBy.putIfAbsent(network.mode(group.largestMode).factory(), group);
            if (earlier != null) {
              conflicts.add(
                  new Conflict.FactoryInTwoSegments(
                      group.first, group.largestMode, earlier.first, earlier.largestMode));
            }
          }
        });
  }

  private void shortages() {
    Set<BitSet> modeSets = new LinkedHashSet<>();
    BitSet all = new BitSet();
    groups.keySet().forEach(all::or);
    if (groups.size() <= MAX_GROUPS) {
      modeSets.addAll(groups.keySet());
    }
    network.segmentsWithLanes().forEach(segment -> modeSets.add(inSegment(all, segment)));
    modeSets.add(all);
    for (BitSet modes : modeSets) {
      double[] largest = new double[network.input().factories()];
      modes.stream()
          .mapToObj(network::mode)
          .forEach(
              mode -> largest[mode.factory()] = Math.max(largest[mode.factory()], mode.capacity()));
      double capacity = Arrays.stream(largest).sum();
      BitSet others = (BitSet) all.clone();
      others.andNot(modes);
      List<Group> confined =
          groups.entrySet().stream()
              .filter(group -> !group.getKey().intersects(others))
              .map(Map.Entry::getValue)
              .toList();
      double demand = confined.stream().mapToDouble(group -> group.demand).sum();
      if (demand > capacity * (1 + 1e-9)) {
        conflicts.add(
            new Conflict.TooLittleCapacity(
                modes.stream().boxed().toList(),
                confined.stream().mapToInt(group -> group.products).sum(),
                demand,
                capacity));
      }
    }
  }

  private BitSet inSegment(BitSet modes, int segment) {
    BitSet kept = new BitSet();
    modes.stream().filter(mode -> network.mode(mode).segment() == segment).forEach(kept::set);
    return kept;
  }
}
