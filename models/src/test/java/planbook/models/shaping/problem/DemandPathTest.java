package planbook.models.shaping.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.correlation.PearsonsCorrelation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import planbook.models.shaping.Story;

class DemandPathTest {
  private static List<DemandPath> paths(double correlation, double drift) {
    Story story = new Story(5).component(0, 0, 1).uncertainty(0.2, correlation, drift);
    IntStream.range(0, 3).forEach(product -> story.product(1, 1, 0));
    return DemandPath.independent(story.problem(), 10_000, 1, DemandPath.Purpose.EVALUATION);
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "0.6, 0.6", "-0.3, -0.3", "-0.9, -0.5"})
  void demandHasTheStatedSpreadAndTheNearestPossibleCorrelation(double asked, double possible) {
    List<double[]> weeks = paths(asked, 0).stream().map(path -> path.demandFactors(2)).toList();
    double[] first = weeks.stream().mapToDouble(week -> week[0]).toArray();
    double[] last = weeks.stream().mapToDouble(week -> week[2]).toArray();

    assertThat(StatUtils.mean(first)).isCloseTo(1, within(0.006));
    assertThat(Math.sqrt(StatUtils.variance(first))).isCloseTo(0.2, within(0.005));
    assertThat(new PearsonsCorrelation().correlation(first, last))
        .isCloseTo(possible, within(0.03));
  }

  @Test
  void volatilityWandersWithoutATrend() {
    double[] afterFourWeeks =
        paths(0, 0.1).stream().mapToDouble(path -> path.volatility(4)).toArray();

    assertThat(StatUtils.mean(afterFourWeeks)).isCloseTo(1, within(0.006));
    assertThat(Math.sqrt(StatUtils.variance(afterFourWeeks))).isCloseTo(0.2, within(0.005));
  }
}
