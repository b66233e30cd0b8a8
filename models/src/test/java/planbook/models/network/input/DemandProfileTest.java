package planbook.models.network.input;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class DemandProfileTest {
  private static DemandProfile of(double... sales) {
    return DemandProfile.of(sales);
  }

  @Test
  void steadySalesGiveTheSampleStatistics() {
    assertThat(of(90, 100, 110)).isEqualTo(new DemandProfile(100, 10, 0, 3, false, false));
  }

  @Test
  void theTimeBeforeALaunchDoesNotCount() {
    assertThat(of(0, 0, 0, 90, 100, 110)).isEqualTo(new DemandProfile(100, 10, 3, 6, true, false));
  }

  @Test
  void theTimeAfterARunOutDoesNotCount() {
    assertThat(of(110, 100, 90, 0, 0)).isEqualTo(new DemandProfile(100, 10, 0, 3, false, true));
  }

  @Test
  void aSlowMoversUsualPauseIsNeitherLaunchNorRunOut() {
    DemandProfile profile = of(0, 0, 40, 0, 0, 40, 0, 0);
    assertThat(profile.mean()).isEqualTo(10);
    assertThat(profile.launch() || profile.runOut()).isFalse();
  }

  @Test
  void oneOrderInMidHistoryIsNotARateOfSale() {
    assertThat(of(0, 0, 50, 0, 0).mean()).isEqualTo(10);
  }

  @Test
  void noSalesAreNoDemand() {
    assertThat(of(0, 0, 0)).isEqualTo(new DemandProfile(0, 0, 0, 3, false, false));
  }
}
