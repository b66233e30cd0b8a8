package planbook.models.contracts.input;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class DemandTest {
  @Test
  void cuttingANormalOffAtZeroRaisesItsAverage() {
    assertThat(Demand.normal(100, 50).expected()).isCloseTo(100.4245, within(1e-4));
    assertThat(Demand.normal(0, 10).expected()).isCloseTo(3.9894, within(1e-4));
  }

  @Test
  void aNormalShortfallIsThatOfTheLossTable() {
    assertThat(Demand.normal(100, 10).shortfall(110)).isCloseTo(0.8332, within(1e-4));
    assertThat(Demand.normal(100, 10).shortfall(-20)).isCloseTo(120, within(1e-9));
  }

  @Test
  void aGammaWhoseDeviationIsItsMeanIsExponential() {
    Demand demand = new Demand(50, 50, Demand.Shape.GAMMA);
    assertThat(demand.expected()).isEqualTo(50);
    assertThat(demand.shortfall(100)).isCloseTo(50 * Math.exp(-2), within(1e-9));
    assertThat(demand.highest(1e-6)).isCloseTo(50 * Math.log(1e6), within(0.5));
  }
}
