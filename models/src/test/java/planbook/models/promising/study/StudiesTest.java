package planbook.models.promising.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import planbook.models.Progress;
import planbook.models.SolveMonitor;
import planbook.models.Week;
import planbook.models.promising.Story;
import planbook.models.promising.input.Nesting;
import planbook.models.promising.input.Policy;
import planbook.models.promising.input.ProductInput;
import planbook.models.promising.problem.Service;

class StudiesTest {
  private static final Period PERIOD = new Period(new Week(11), new Week(18));

  /** A pays best, but forecasts twice its orders and orders last. B is honest and early. */
  private static Story gamerAndHonest() {
    Story story = new Story(2, 1).timing(0.001, 0.01, 0).nesting(Nesting.NONE);
    for (int week = 1; week <= 18; week++) {
      story.forecast('A', week, 20, week - 3).order('A', week, week, 10);
      story.forecast('B', week, 10, week - 3).order('B', week - 2, week, 10);
      story.supply(week, 20);
    }
    return story;
  }

  @Test
  void holdingSupplyForAnInflatedForecastTurnsOthersAway() {
    RuleComparison rules = RuleComparison.of(gamerAndHonest().product(), PERIOD);
    assertThat(rules.under(BacktestRule.FIRST_COME_FIRST_SERVED).service().onTimeLevel())
        .isEqualTo(1);
    assertThat(rules.under(BacktestRule.ACCURACY_ONLY).service().onTimeLevel()).isEqualTo(1);
    assertThat(rules.under(BacktestRule.ACCURACY_ONLY).stock()).isZero();
    assertThat(rules.under(BacktestRule.PROFIT_ONLY).customers().get(1).onTimeLevel())
        .isLessThan(1);
    assertThat(rules.under(BacktestRule.PROFIT_ONLY).stock()).isPositive();
  }

  @Test
  void tuningLearnsFromTheEarlierHalfOnly() {
    Tuning tuned = Tuning.of(List.of(gamerAndHonest().product()), PERIOD, SolveMonitor.NONE).get(0);
    assertThat(tuned.later().onTimeLevel())
        .isEqualTo(1)
        .isGreaterThan(tuned.laterAsSet().onTimeLevel());
    ProductInput otherFuture = gamerAndHonest().order('A', 15, 15, 500).product();
    assertThat(Tuning.of(List.of(otherFuture), PERIOD, SolveMonitor.NONE).get(0).best())
        .isEqualTo(tuned.best());
  }

  @Test
  void theDesignIsTheFullFactorial() {
    assertThat(Tuning.design(new Story().product().policy(), 16))
        .hasSize(66 * (2 + 4 + 6 + 16))
        .doesNotHaveDuplicates();
  }

  @Test
  void anEqualTrialDoesNotReplaceTheFirstEvenAtALoss() {
    Policy policy = gamerAndHonest().product().policy();
    Tuning.Trial first = new Tuning.Trial(policy, new Service(1, 10, 5, 5, -20));
    assertThat(first.betterOf(new Tuning.Trial(policy, first.service()))).isSameAs(first);
    Tuning.Trial smallerLoss = new Tuning.Trial(policy, new Service(1, 10, 5, 5, -19));
    assertThat(first.betterOf(smallerLoss)).isSameAs(smallerLoss);
  }

  @Test
  void aStopKeepsTheBestSoFar() {
    AtomicInteger reports = new AtomicInteger();
    SolveMonitor impatient =
        new SolveMonitor() {
          @Override
          public void report(Progress progress) {
            reports.incrementAndGet();
          }

          @Override
          public boolean stopRequested() {
            return reports.get() > 1;
          }
        };
    ProductInput product = gamerAndHonest().nesting(new Nesting(true, 0)).product();
    assertThat(Tuning.of(List.of(product, product), PERIOD, impatient))
        .singleElement()
        .matches(one -> !one.complete());
  }

  @Test
  void steadyAccuracyIsPredictedWithoutErrorAndAChangeIsNot() {
    assertThat(PredictiveError.of(gamerAndHonest().product(), PERIOD).mean()).hasValue(0);
    ProductInput changed = gamerAndHonest().order('A', 18, 18, 10).product();
    assertThat(PredictiveError.of(changed, PERIOD).mean()).hasValue(1.0 / 16);
  }

  @Test
  void removingTheBiasWinsBackAllThatItCost() {
    Portfolio portfolio = Portfolio.of(gamerAndHonest().product(), PERIOD);
    assertThat(portfolio.correlation().orElseThrow()).isCloseTo(1, within(1e-12));
    assertThat(portfolio.renegotiations(1).stream().map(Supplier::get))
        .hasSize(3)
        .filteredOn(one -> one.change() == Renegotiation.Change.BIAS_REMOVED)
        .singleElement()
        .matches(
            one ->
                one.profile().customer() == 0 && one.gain() > 0 && one.after().onTimeLevel() == 1);
  }
}
