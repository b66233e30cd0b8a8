package planbook.models.copacking.study.tender;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import planbook.models.copacking.problem.WeeklyProblem;

/**
 * The shifts a week that sites of an offer can work, and those that demand needs of them.
 *
 * @param site one site, for the products that it alone can make; empty for all sites together
 */
public record CapacityNeed(OptionalInt site, double capacity, double need) {
  /**
   * For all sites together, and then for each. The need is what the other assessment made, at this
   * offer's highest speeds and without setups. Products that the offer cannot make are left out.
   */
  public static List<CapacityNeed> of(Assessment assessment, Assessment servingMore) {
    List<Offer.OfferedSite> sites = assessment.offer().sites();
    Workload own = assessment.results().get(0).workload();
    double inAll = 0;
    double[] alone = new double[sites.size()];
    for (int index = 0; index < own.units().length; index++) {
      int product = index;
      int[] able =
          IntStream.range(0, sites.size())
              .filter(site -> sites.get(site).quotes().containsKey(product))
              .toArray();
      double speed =
          Arrays.stream(able)
              .mapToDouble(
                  site -> requireNonNull(sites.get(site).quotes().get(product)).unitsPerShift())
              .max()
              .orElse(Double.POSITIVE_INFINITY);
      double shifts =
          servingMore.mean(result -> result.workload().units()[product]) / speed / own.weeks();
      inAll += shifts;
      if (able.length == 1) {
        alone[able[0]] += shifts;
      }
    }
    return Stream.concat(
            Stream.of(
                new CapacityNeed(OptionalInt.empty(), Arrays.stream(own.ceilings()).sum(), inAll)),
            IntStream.range(0, alone.length)
                .mapToObj(
                    site ->
                        new CapacityNeed(OptionalInt.of(site), own.ceilings()[site], alone[site])))
        .toList();
  }

  public boolean fallsShort() {
    return need > capacity + WeeklyProblem.SHIFT_TOLERANCE;
  }
}
