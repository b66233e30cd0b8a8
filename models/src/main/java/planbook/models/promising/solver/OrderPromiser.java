package planbook.models.promising.solver;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import planbook.models.Week;
import planbook.models.promising.input.Delivery;
import planbook.models.promising.input.Nesting;
import planbook.models.promising.input.Order;
import planbook.models.promising.input.Policy;
import planbook.models.promising.problem.AllocationRequest;
import planbook.models.promising.problem.Promise;
import planbook.models.promising.solver.allocation.Allocation;
import planbook.models.promising.solver.allocation.Allotment;
import planbook.models.promising.solver.scoring.CustomerRanking;

/** Promises orders, one at a time, from one week's allocation. */
public final class OrderPromiser {
  private final AvailableToPromise available;
  private final Week start;
  private final CustomerRanking ranking;
  private final Policy policy;
  private final List<Allotment> allotments;

  /** What each segment holds of each week's supply, then what is unallocated. */
  private final long[][] pools;

  /** The same, summed over the pools. */
  private final long[] unpromised;

  /**
   * Allocates the available supply from {@code start} on. Without requests, all supply stays
   * unallocated.
   */
  public OrderPromiser(
      AvailableToPromise available,
      Week start,
      List<AllocationRequest> requests,
      CustomerRanking ranking,
      Policy policy) {
    this.available = available;
    this.start = start;
    this.ranking = ranking;
    this.policy = policy;
    unpromised = available.from(start);
    allotments = new Allocation(start, unpromised, requests, ranking, policy.timing()).allotments();
    pools = new long[ranking.segments() + 1][unpromised.length];
    pools[unallocatedPool()] = unpromised.clone();
    allotments.forEach(this::hold);
  }

  private void hold(Allotment allotment) {
    int week = allotment.supplyWeek().since(start);
    pools[ranking.segmentOf(allotment.request().customer())][week] += allotment.amount();
    pools[unallocatedPool()][week] -= allotment.amount();
  }

  /** The allotments before any order was promised. */
  public List<Allotment> allotments() {
    return allotments;
  }

  /** The index of the pool of unallocated supply. Lower indices are the segments. */
  public int unallocatedPool() {
    return ranking.segments();
  }

  /** What a pool still holds of the supply up to a week. */
  public long heldBy(int pool, Week last) {
    return sum(pools[pool], last);
  }

  /** What each pool that the customer may not use holds up to a week; 0 for the other pools. */
  public long[] closedTo(int customer, Week last) {
    long[] held = new long[pools.length];
    int own = ranking.segmentOf(customer);
    for (int segment = 0; segment < unallocatedPool(); segment++) {
      if (segment != own && !mayNest(own, segment)) {
        held[segment] = heldBy(segment, last);
      }
    }
    return held;
  }

  public long unpromisedBy(Week last) {
    return sum(unpromised, last);
  }

  private long sum(long[] weeks, Week last) {
    long sum = 0;
    for (int week = Math.min(last.since(start), weeks.length - 1); week >= 0; week--) {
      sum += weeks[week];
    }
    return sum;
  }

  /**
   * The pools that a customer may use: its own, the unallocated one, then the permitted segments
   * from the lowest up.
   */
  public int[] poolsOpenTo(int customer) {
    int own = ranking.segmentOf(customer);

    int[] open = new int[pools.length];
    int count = 0;
    open[count++] = own;
    open[count++] = unallocatedPool();
    for (int segment = ranking.segments() - 1; segment >= 0; segment--) {
      if (segment != own && mayNest(own, segment)) {
        open[count++] = segment;
      }
    }
    return Arrays.copyOf(open, count);
  }

  private boolean mayNest(int own, int other) {
    Nesting nesting = policy.nesting();
    int above = ranking.rank(own) - ranking.rank(other);
    // An equal rank does not count as lower, or the sheet's row order would decide access.
    return above < 0 ? nesting.down() : Math.max(1, above) <= nesting.upward();
  }

  /** What the order would get. It changes nothing, so any number of threads may ask at once. */
  public List<OfferLine> offer(Order order) {
    Offer offer = new Offer(order);
    int last =
        Math.min(unpromised.length - 1, order.due().since(start) + policy.timing().maxWeeksLate());
    if (offer.earliest.since(order.due()) <= policy.timing().maxWeeksLate()) {
      int[] open = poolsOpenTo(order.customer());
      switch (policy.consumption()) {
        case OWN_FIRST -> ownFirst(offer, open, last);
        case HIGHEST_SCORE -> highestScore(offer, open, last);
      }
    }
    return offer.lines;
  }

  private void ownFirst(Offer offer, int[] open, int last) {
    int due = Math.min(last, offer.earliest.since(start));
    long inTime = Math.min(offer.rest, unpromisedBy(offer.earliest));
    long beyond = offer.rest - inTime;
    for (int i = 0; i < open.length && offer.rest > beyond; i++) {
      offer.takeUpTo(open[i], due);
    }
    for (int week = due + 1; week <= last && offer.rest > 0; week++) {
      if (unpromised[week] > 0) {
        offer.takeIn(open, week);
      }
    }
  }

  /** One constraint couples the pools, so taking them by falling value solves the order's LP. */
  private void highestScore(Offer offer, int[] open, int last) {
    record Source(int pool, int week, double value, int weeksLate) {}
    List<Source> sources = new ArrayList<>();
    for (int pool : open) {
      double score = pool == unallocatedPool() ? 0 : ranking.score(pool);
      for (int week = last; week >= 0; week--) {
        if (pools[pool][week] > 0) {
          int late = week - offer.earliest.since(start);
          sources.add(
              new Source(pool, week, score - policy.timing().cost(late), Math.max(0, late)));
        }
      }
    }
    sources.sort(
        Comparator.comparingDouble(Source::value).reversed().thenComparingInt(Source::weeksLate));
    sources.forEach(source -> offer.take(source.pool(), source.week()));
  }

  /** Makes an offer binding. Nothing else may have been promised since it was made. */
  public Promise accept(Order order, List<OfferLine> offer) {
    List<Delivery> deliveries = new ArrayList<>(offer.size());
    for (OfferLine line : offer) {
      int week = line.delivery().supplyWeek().since(start);
      pools[line.pool()][week] -= line.delivery().amount();
      unpromised[week] -= line.delivery().amount();
      available.take(line.delivery(), start, deliveries);
    }
    return new Promise(order, deliveries);
  }

  private final class Offer {
    final List<OfferLine> lines = new ArrayList<>();
    final Week earliest;
    long rest;

    Offer(Order order) {
      earliest = order.earliest(start);
      rest = order.amount();
    }

    /** The latest supply first, which leaves the earlier for orders that are due sooner. */
    void takeUpTo(int pool, int last) {
      long[] held = pools[pool];
      for (int week = last; week >= 0 && rest > 0; week--) {
        if (held[week] > 0) {
          take(pool, week);
        }
      }
    }

    void takeIn(int[] open, int week) {
      for (int i = 0; i < open.length && rest > 0; i++) {
        if (pools[open[i]][week] > 0) {
          take(open[i], week);
        }
      }
    }

    void take(int pool, int week) {
      long amount = Math.min(rest, pools[pool][week]);
      if (amount > 0) {
        Week supplied = start.plus(week);
        Week delivered = supplied.since(earliest) > 0 ? supplied : earliest;
        lines.add(new OfferLine(pool, new Delivery(delivered, amount, supplied)));
        rest -= amount;
      }
    }
  }
}
