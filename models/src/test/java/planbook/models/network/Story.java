package planbook.models.network;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import planbook.models.InfeasibleException;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.network.input.Lane;
import planbook.models.network.input.Mode;
import planbook.models.network.input.NetworkInput;
import planbook.models.network.input.Product;
import planbook.models.network.input.RuleSegments;
import planbook.models.network.input.SegmentRule;
import planbook.models.network.problem.Network;
import planbook.models.network.study.NetworkStudy;

/** Builds a small network. Unless a story says otherwise, lanes are free, instant and all open. */
public final class Story {
  public static final int LEAN = 0;
  public static final int AGILE = 1;
  public static final double NO_LIMIT = Double.POSITIVE_INFINITY;
  public static final RuleSegments SEGMENTS = new RuleSegments(LEAN, AGILE);
  public static final SolveLimits EXACT = new SolveLimits(0, Duration.ofMinutes(10), 1);

  private final List<Product> products = new ArrayList<>();
  private final List<Mode> modes = new ArrayList<>();
  private final List<Lane> inbound = new ArrayList<>();
  private final List<Lane> outbound = new ArrayList<>();
  private double holdingRate;
  private double throughputCost;

  public Story holding(double rate) {
    holdingRate = rate;
    return this;
  }

  public Story throughput(double cost) {
    throughputCost = cost;
    return this;
  }

  public Story product(double mean, double stdDev) {
    return pinned(mean, stdDev, Product.ANY, Product.ANY);
  }

  public Story pinned(double mean, double stdDev, int segment, int factory) {
    products.add(new Product(0, mean, stdDev, mean, 3, segment, factory));
    return this;
  }

  public Story mode(Mode mode) {
    modes.add(mode);
    return this;
  }

  /** 100 a lot and 1 a unit. */
  public Story lean(int factory, double capacity) {
    return mode(new Mode(factory, LEAN, 100, 1, 1, capacity, 0));
  }

  /** 10 a lot and 2 a unit, which is cheaper below 90 units. */
  public Story agile(int factory, double capacity) {
    return mode(new Mode(factory, AGILE, 10, 2, 0.25, capacity, 0));
  }

  public Story flexible(int factory) {
    return lean(factory, NO_LIMIT).agile(factory, NO_LIMIT);
  }

  public Story inbound(int factory, int segment, double cost, double time) {
    inbound.add(new Lane(factory, 0, segment, cost, time));
    return this;
  }

  public Story outbound(int segment, double cost, double time) {
    outbound.add(new Lane(0, 0, segment, cost, time));
    return this;
  }

  public NetworkInput input() {
    return new NetworkInput(
        holdingRate,
        products,
        modes,
        List.of(throughputCost),
        inbound.isEmpty()
            ? modes.stream().map(mode -> new Lane(mode.factory(), 0, mode.segment(), 0, 0)).toList()
            : inbound,
        outbound.isEmpty()
            ? modes.stream().map(mode -> new Lane(0, 0, mode.segment(), 0, 0)).distinct().toList()
            : outbound);
  }

  public NetworkStudy solve(SegmentRule... rules) throws InfeasibleException, TimeoutException {
    return NetworkStudy.solve(
        new Network(input()), Optional.of(SEGMENTS), List.of(rules), EXACT, SolveMonitor.NONE);
  }
}
