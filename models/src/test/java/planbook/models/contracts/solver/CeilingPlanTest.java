package planbook.models.contracts.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import planbook.models.contracts.Stories;
import planbook.models.contracts.problem.Purchase;
import planbook.models.contracts.solver.dp.DynamicProgram;
import planbook.models.contracts.solver.dp.OrderBounds;
import planbook.models.contracts.solver.dp.Resolution;
import planbook.models.contracts.solver.dp.StockGrid;

class CeilingPlanTest {
  private final Purchase purchase =
      Purchase.signing(Stories.part(1, 0.4, 100, 150, 60, 120, 100), Stories.rolling(0.1));
  private final OrderBounds bounds = OrderBounds.compounded(purchase);

  @Test
  void theGradientIsTheCostsSlope() {
    DynamicProgram program =
        CeilingPlan.solve(new StockGrid(purchase, Resolution.STANDARD), bounds).program();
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
    CeilingPlan best = CeilingPlan.solve(new StockGrid(purchase, Resolution.FINE), bounds);
    assertThat(best.provenCost()).isCloseTo(best.cost(), within(0.05));
    for (double tolerance : new double[] {0.1, 1, 100}) {
      Resolution hasty = new Resolution(7, 6, 2.5, 1e-9, tolerance);
      CeilingPlan early = CeilingPlan.solve(new StockGrid(purchase, hasty), bounds);
      assertThat(early.cost()).isGreaterThan(best.cost());
      assertThat(early.provenCost()).isLessThan(best.cost());
    }
  }

  @Test
  void theBoundCompoundsRevisionsFromTheSecondPeriodOn() {
    assertThat(bounds.floorShare()[1]).isCloseTo(0.9 / 1.1, within(1e-12));
    assertThat(bounds.floorShare()[4]).isCloseTo(Math.pow(0.9 / 1.1, 4), within(1e-12));
  }
}
