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
import planbook.models.promising.Nesting;
import planbook.models.promising.Policy;
import planbook.models.promising.ProductBook;
import planbook.models.promising.Story;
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
    Comparison rules = Comparison.of(gamerAndHonest().book(), PERIOD);
    assertThat(rules.under(Rule.FIRST_COME_FIRST_SERVED).service().onTimeLevel()).isEqualTo(1);
    assertThat(rules.under(Rule.ACCURACY_ONLY).service().onTimeLevel()).isEqualTo(1);
    assertThat(rules.under(Rule.ACCURACY_ONLY).stock()).isZero();
    assertThat(rules.under(Rule.PROFIT_ONLY).customers().get(1).onTimeLevel()).isLessThan(1);
    assertThat(rules.under(Rule.PROFIT_ONLY).stock()).isPositive();
  }

  @Test
  void tuningLearnsFromTheEarlierHalfOnly() {
    Tuning tuned = Tuning.of(List.of(gamerAndHonest().book()), PERIOD, SolveMonitor.NONE).get(0);
    assertThat(tuned.later().onTimeLevel())
        .isEqualTo(1)
        .isGreaterThan(tuned.laterAsSet().onTimeLevel());
    ProductBook otherFuture = gamerAndHonest().order('A', 15, 15, 500).book();
    assertThat(Tuning.of(List.of(otherFuture), PERIOD, SolveMonitor.NONE).get(0).best())
        .isEqualTo(tuned.best());
  }

  @Test
  void theDesignIsTheFullFactorial() {
    assertThat(Tuning.design(new Story().book().policy(), 16))
        .hasSize(66 * (2 + 4 + 6 + 16))
        .doesNotHaveDuplicates();
  }

  @Test
  void anEqualTrialDoesNotReplaceTheFirstEvenAtALoss() {
    Policy policy = gamerAndHonest().book().policy();
    Tuning.Trial first = new Tuning.Trial(policy, new Service(1, 10, 5, 5, -20));
    assertThat(first.or(new Tuning.Trial(policy, first.service()))).isSameAs(first);
    Tuning.Trial smallerLoss = new Tuning.Trial(policy, new Service(1, 10, 5, 5, -19));
    assertThat(first.or(smallerLoss)).isSameAs(smallerLoss);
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
    ProductBook book = gamerAndHonest().nesting(new Nesting(true, 0)).book();
    assertThat(Tuning.of(List.of(book, book), PERIOD, impatient))
        .singleElement()
        .matches(one -> !one.complete());
  }

  @Test
  void steadyConductIsPredictedWithoutErrorAndAChangeIsNot() {
    assertThat(PredictiveError.of(gamerAndHonest().book(), PERIOD).mean()).hasValue(0);
    ProductBook changed = gamerAndHonest().order('A', 18, 18, 10).book();
    assertThat(PredictiveError.of(changed, PERIOD).mean()).hasValue(1.0 / 16);
  }

  @Test
  void removingTheBiasWinsBackAllThatItCost() {
    Portfolio portfolio = Portfolio.of(gamerAndHonest().book(), PERIOD);
    assertThat(portfolio.correlation().orElseThrow()).isCloseTo(1, within(1e-12));
    assertThat(portfolio.renegotiations(1).stream().map(Supplier::get))
        .hasSize(3)
        .filteredOn(one -> one.change() == Renegotiation.Change.BIAS_REMOVED)
        .singleElement()
        .matches(
            one ->
                one.conduct().customer() == 0 && one.gain() > 0 && one.after().onTimeLevel() == 1);
  }
}
