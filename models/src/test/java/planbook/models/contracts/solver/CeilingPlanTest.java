package planbook.models.contracts.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import planbook.models.contracts.Stories;
import planbook.models.contracts.problem.Purchase;

class CeilingPlanTest {
  private final Purchase purchase =
      Purchase.signing(Stories.part(1, 0.4, 100, 150, 60, 120, 100), Stories.rolling(0.1));
  private final Ranges ranges = Ranges.compounded(purchase);

  @Test
  void theGradientIsTheCostsSlope() {
    StockProgram program =
        CeilingPlan.solve(new Lattice(purchase, Resolution.STANDARD), ranges).program();
    double[] ceilings = {0, 140, 90, 130, 70};
    double[] gradient = new double[5];
    double cost = program.value(ceilings);
    program.gradient(ceilings, gradient);
    for (int i = 1; i < 5; i++) {
      double[] higher = ceilings.clone();
      higher[i] += 1e-5;
      assertThat(gradient[i]).isCloseTo((program.value(higher) - cost) / 1e-5, within(1e-4));
    }
  }

  @Test
  void aSearchThatStopsEarlyStillProvesNoMoreThanTheOptimum() {
    CeilingPlan best = CeilingPlan.solve(new Lattice(purchase, Resolution.FINE), ranges);
    assertThat(best.provenCost()).isCloseTo(best.cost(), within(0.05));
    for (double tolerance : new double[] {0.1, 1, 100}) {
      Resolution hasty = new Resolution(7, 6, 2.5, 1e-9, tolerance);
      CeilingPlan early = CeilingPlan.solve(new Lattice(purchase, hasty), ranges);
      assertThat(early.cost()).isGreaterThan(best.cost());
      assertThat(early.provenCost()).isLessThan(best.cost());
    }
  }

  @Test
  void theBoundCompoundsRevisionsFromTheSecondPeriodOn() {
    assertThat(ranges.floorShare()[1]).isCloseTo(0.9 / 1.1, within(1e-12));
    assertThat(ranges.floorShare()[4]).isCloseTo(Math.pow(0.9 / 1.1, 4), within(1e-12));
  }
}
