package planbook.models.promising.solver.allocation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import planbook.models.Week;
import planbook.models.promising.input.Timing;
import planbook.models.promising.problem.AllocationRequest;
import planbook.models.promising.solver.scoring.CustomerRanking;

/** Divides supply among requests: reservations first, then forecasts by their segment's score. */
public final class Allocation {
  private final Week start;
  private final long[] unallocated;
  private final CustomerRanking ranking;
  private final Timing timing;
  private final List<Allotment> allotments = new ArrayList<>();

  /**
   * Computes the allocation.
   *
   * @param supply of each week from {@code start} on
   * @param requests in the order of their weeks, none before {@code start}
   */
  public Allocation(
      Week start,
      long[] supply,
      List<AllocationRequest> requests,
      CustomerRanking ranking,
      Timing timing) {
    this.start = start;
    this.ranking = ranking;
    this.timing = timing;
    int weeks = requests.isEmpty() ? 0 : requests.get(requests.size() - 1).week().since(start) + 1;
    unallocated = Arrays.copyOf(supply, Math.max(weeks, supply.length));
    List<RequestGroup> reservations = new ArrayList<>();
    List<RequestGroup> forecasts = new ArrayList<>(requests.size());
    group(sortByRank(requests), reservations, forecasts);
    allocate(reservations);
    allocate(forecasts);
  }

  public List<Allotment> allotments() {
    return allotments;
  }

  /** A counting sort, reservations first, which keeps the order of the weeks within each rank. */
  private AllocationRequest[] sortByRank(List<AllocationRequest> requests) {
    AllocationRequest[] sorted = new AllocationRequest[requests.size()];
    int[] ends = new int[2 * ranking.segments() + 1];
    for (int i = 0; i < sorted.length; i++) {
      ends[tier(requests.get(i)) + 1]++;
    }
    for (int tier = 1; tier < ends.length; tier++) {
      ends[tier] += ends[tier - 1];
    }
    for (int i = 0; i < sorted.length; i++) {
      AllocationRequest request = requests.get(i);
      sorted[ends[tier(request)]++] = request;
    }
    return sorted;
  }

  private void group(
      AllocationRequest[] requests, List<RequestGroup> reservations, List<RequestGroup> forecasts) {
    for (int first = 0, end; first < requests.length; first = end) {
      AllocationRequest head = requests[first];
      end = first + 1;
      while (end < requests.length && isAlike(head, requests[end])) {
        end++;
      }
      double score = ranking.score(ranking.segmentOf(head.customer()));
      (head.reserved() ? reservations : forecasts)
          .add(new RequestGroup(head.week().since(start), score, requests, first, end));
    }
  }

  private boolean isAlike(AllocationRequest one, AllocationRequest other) {
    return one.week().since(other.week()) == 0 && tier(one) == tier(other);
  }

  private int tier(AllocationRequest request) {
    return ranking.rank(ranking.segmentOf(request.customer()))
        + (request.reserved() ? 0 : ranking.segments());
  }

  private void allocate(List<RequestGroup> groups) {
    if (groups.isEmpty()) {
      return;
    }
    WeeklyFlow flow = new MinCostFlow(unallocated, weeksThatMatter(groups), groups, timing).solve();
    // Every decomposition of the flow costs the same, so the higher ranks choose first.
    groups.forEach(group -> assignFlow(flow, group));
  }

  /** Assigns the group's share of the flow to supply weeks, on-time supply first. */
  private void assignFlow(WeeklyFlow flow, RequestGroup group) {
    long rest = group.served;
    for (int step = 0; rest > 0; step++) {
      int week = step <= group.week ? group.week - step : step;
      if (flow.used[week] > 0) {
        rest -= assign(flow, week, group, rest);
      }
    }
  }

  private long assign(WeeklyFlow flow, int week, RequestGroup group, long wanted) {
    long amount = Math.min(wanted, flow.flowBetween(week, group.week));
    if (amount > 0) {
      flow.send(week, group.week, -amount);
      unallocated[week] -= amount;
      group.share(start.plus(week), amount, allotments);
    }
    return amount;
  }

  /**
   * The number of weeks to model. After the last request, supply matters only until it covers all
   * requests or is too late.
   */
  private int weeksThatMatter(List<RequestGroup> groups) {
    int last = 0;
    long requested = 0;
    for (RequestGroup group : groups) {
      last = Math.max(last, group.week);
      requested += group.unmet();
    }
    int weeks = last + 1;
    while (weeks < unallocated.length && weeks - last <= timing.maxWeeksLate() && requested > 0) {
      requested -= unallocated[weeks++];
    }
    return weeks;
  }
}
