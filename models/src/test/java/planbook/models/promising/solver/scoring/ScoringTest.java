package planbook.models.promising.solver.scoring;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.hipparchus.stat.inference.TTest;
import org.junit.jupiter.api.Test;
import planbook.models.Week;
import planbook.models.promising.Programs;
import planbook.models.promising.Story;
import planbook.models.promising.input.Amounts;
import planbook.models.promising.input.ProductInput;
import planbook.models.promising.input.Weights;
import planbook.models.promising.problem.Demand;

class ScoringTest {
  private static List<CustomerProfile> profile(Story story, int now) {
    ProductInput product = story.product();
    return new CustomerHistory(product, new Demand(product)).ofAllCustomers(new Week(now));
  }

  @Test
  void onlyProvenBiasCostsAccuracy() {
    Story story = new Story(1, 1, 1, 1);
    for (int week = 1; week <= 10; week++) {
      story.forecast('A', week, 115).order('A', week - 2, week, 100);
      story.forecast('B', week, week % 2 == 0 ? 160 : 70).order('B', week - 2, week, 100);
      story.forecast('C', week, 80).order('C', week - 2, week, 100);
      story.forecast('D', week, 350).order('D', week - 2, week, 100);
    }
    assertThat(profile(story, 11).stream().mapToDouble(CustomerProfile::accuracy).toArray())
        .containsExactly(new double[] {0.85, 1, 0.8, 0}, within(1e-12));
  }

  @Test
  void theTestAgreesWithTheLibrarysPairedTest() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 300; trial++) {
      int weeks = random.nextInt(2, 30);
      double[] forecasts = random.doubles(weeks, 10, 130).toArray();
      double[] orders = random.doubles(weeks, 10, 100).toArray();
      ForecastErrors record = new ForecastErrors();
      IntStream.range(0, weeks)
          .forEach(i -> record.add(Amounts.of(forecasts[i]), Amounts.of(orders[i])));
      assertThat(record.isBiased()).isEqualTo(new TTest().pairedTTest(forecasts, orders, 0.05));
    }
  }

  @Test
  void aForecastCorrectedAfterTheOrderEarnsNothing() {
    Story story = new Story(1);
    for (int week = 5; week <= 9; week++) {
      story.forecast('A', week, 150, week - 4).forecast('A', week, 100, week - 1);
      story.order('A', week - 2, week, 100);
    }
    assertThat(profile(story, 10).get(0).accuracy()).isEqualTo(0.5);
  }

  @Test
  void leadTimeIsTheMeanOverTheHistoryWeeks() {
    Story story =
        new Story(1)
            .order('A', 9, 29, 5)
            .order('A', 10, 12, 5)
            .order('A', 39, 44, 99)
            .order('A', 40, 60, 5);
    assertThat(profile(story, 40).get(0).leadTime()).hasValue(3.5);
  }

  @Test
  void aNewcomerGetsTheMeanLeadTimeAndEqualsGetFullPoints() {
    Story story = new Story(3, 3, 3).order('A', 1, 2, 5).order('B', 1, 6, 5);
    assertThat(Scorecard.of(profile(story, 9)))
        .extracting(Scorecard::accuracy, Scorecard::leadTime, Scorecard::profit)
        .containsExactly(tuple(1.0, 0.0, 1.0), tuple(1.0, 1.0, 1.0), tuple(1.0, 0.5, 1.0));
    assertThat(Scorecard.of(profile(new Story(0), 1)).get(0).score(new Weights(0.2, 0.3, 0.5)))
        .isEqualTo(1);
  }

  @Test
  void theLeastSegmentSizesAreThePublishedOnes() {
    assertThat(Segmentation.leastSize(9, 3)).isEqualTo(2);
    assertThat(Segmentation.leastSize(20, 4)).isEqualTo(3);
  }

  @Test
  void anOutlierMustShareItsSegment() {
    double[] scores = {1, 0.5, 0.49, 0.48, 0.47, 0.2, 0.19, 0.18, 0.17};
    assertThat(Segmentation.of(scores, 3)).containsExactly(0, 0, 1, 1, 1, 2, 2, 2, 2);
  }

  @Test
  void segmentationEqualsTheMip() {
    SplittableRandom random = new SplittableRandom(2);
    for (int trial = 0; trial < 30; trial++) {
      int count = random.nextInt(4, 11);
      int segments = random.nextInt(1, 5);
      double[] scores =
          random.ints(count, -12, 1).sorted().mapToDouble(n -> n * n / 144.0).toArray();
      int[] cut = Segmentation.of(scores, segments);
      double widest = 0;
      for (int segment = 0; segment < segments; segment++) {
        int wanted = segment;
        DoubleSummaryStatistics members =
            IntStream.range(0, count)
                .filter(i -> cut[i] == wanted)
                .mapToDouble(i -> scores[i])
                .summaryStatistics();
        assertThat(members.getCount())
            .isGreaterThanOrEqualTo(Segmentation.leastSize(count, segments));
        widest = Math.max(widest, members.getMax() - members.getMin());
      }
      assertThat(widest).isCloseTo(Programs.leastWidth(scores, segments), within(1e-5));
    }
  }
}
