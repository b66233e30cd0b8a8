package planbook.models.shaping.solver.greedy;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import planbook.models.shaping.solver.greedy.FixedCosts.Charge;

/**
 * Decides which campaigns with a fixed cost run in a week. It first spreads each cost over all
 * customers that the campaign could reach, and then stops the campaigns that do not cover their
 * cost.
 */
final class CampaignSelection {
  private static final int SINGLE_TRIALS = 10;
  private static final int BULK_ROUNDS = 4;
  private static final double STOPPED = Double.POSITIVE_INFINITY;

  private final WeekLp program;
  private final List<Charge> charges;
  private final double[] rates;
  private double[] used = {};

  private CampaignSelection(WeekLp program, List<Charge> charges) {
    this.program = program;
    this.charges = charges;
    rates = new double[charges.size()];
  }

  /**
   * Leaves the program solved, with the selected campaigns open at no charge and all others closed.
   */
  static void solve(WeekLp program, List<Charge> charges, int week) {
    if (!charges.isEmpty()) {
      new CampaignSelection(program, charges).choose(week);
    }
    program.solve();
  }

  private void choose(int week) {
    for (int campaign = 0; campaign < rates.length; campaign++) {
      set(campaign, charges.get(campaign).perOffer(week));
    }
    double best = solveAtFullCost();
    // With too many campaigns to try one by one, first spread each cost over the offers made.
    for (int round = 0; round < BULK_ROUNDS && underpaying().size() > SINGLE_TRIALS; round++) {
      underpaying()
          .forEach(campaign -> set(campaign, charges.get(campaign).cost() / used[campaign]));
      best = solveAtFullCost();
    }
    best = tryStops(best);
    // Close the unused campaigns, so that no unprofitable one replaces a stopped one.
    running(false).forEach(campaign -> set(campaign, STOPPED));
    best = tryStops(best);
    tryWithout(running(true), best);
    for (int campaign = 0; campaign < rates.length; campaign++) {
      set(campaign, used[campaign] > 0 ? 0 : STOPPED);
    }
  }

  private double tryStops(double start) {
    double best = start;
    boolean[] tried = new boolean[rates.length];
    for (int trial = 0; trial < 2 * SINGLE_TRIALS; trial++) {
      Optional<Integer> next = underpaying().stream().filter(each -> !tried[each]).findFirst();
      if (next.isEmpty()) {
        break;
      }
      tried[next.get()] = true;
      best = tryWithout(List.of(next.get()), best);
    }
    return best;
  }

  /** Stops these campaigns if that improves the best objective, and returns the new best. */
  private double tryWithout(List<Integer> campaigns, double best) {
    double[] ratesBefore = rates.clone();
    double[] usedBefore = used;
    campaigns.forEach(campaign -> set(campaign, STOPPED));
    double without = solveAtFullCost();
    if (without > best) {
      return without;
    }
    campaigns.forEach(campaign -> set(campaign, ratesBefore[campaign]));
    used = usedBefore;
    return best;
  }

  private List<Integer> running(boolean wanted) {
    return IntStream.range(0, used.length).filter(at -> (used[at] > 0) == wanted).boxed().toList();
  }

  private void set(int campaign, double rate) {
    rates[campaign] = rate;
    charges.get(campaign).actions().forEach(action -> program.charge(action, rate));
  }

  /** Solves, and returns the objective with every running campaign charged in full. */
  private double solveAtFullCost() {
    double objective = program.solve();
    double[] offers = program.offers();
    used = new double[rates.length];
    for (int campaign = 0; campaign < used.length; campaign++) {
      double count = charges.get(campaign).actions().stream().mapToDouble(at -> offers[at]).sum();
      used[campaign] = count < 1e-6 || rates[campaign] == STOPPED ? 0 : count;
      objective -= unpaid(campaign);
    }
    return objective;
  }

  private double unpaid(int campaign) {
    return used[campaign] == 0
        ? 0
        : charges.get(campaign).cost() - rates[campaign] * used[campaign];
  }

  /** The running campaigns whose charges do not cover their cost, largest shortfall first. */
  private List<Integer> underpaying() {
    return IntStream.range(0, rates.length)
        .filter(campaign -> unpaid(campaign) > 1e-6 * charges.get(campaign).cost())
        .boxed()
        .sorted(Comparator.comparingDouble(campaign -> -unpaid(campaign)))
        .toList();
  }
}
