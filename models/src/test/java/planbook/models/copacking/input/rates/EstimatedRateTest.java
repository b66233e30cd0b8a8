package planbook.models.copacking.input.rates;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class EstimatedRateTest {
  private static final SiteFactors SAME = new SiteFactors(1, 1);
  private static final KnownRate DISPLAY = new KnownRate(6, 120, 4, 100, 2);

  @Test
  void fourOnAPalletWithAnExplosionOfTwoAtTwoAPalletCostThreeQuartersToHandle() {
    Route inHouse = new Route(0, 0, 0, 0, 2);

    EstimatedRate rate = EstimatedRate.of(DISPLAY, SAME, SAME, inHouse, new TruckCosts(50, 1));

    assertThat(rate).isEqualTo(new EstimatedRate(6, 0, 0, 0.75, 120));
  }

  @Test
  void theDetourAndTheAirInThePackAddUpToWhatTheTrucksCost() {
    Route route = new Route(130, 95, 240, 360, 0);

    EstimatedRate rate = EstimatedRate.of(DISPLAY, SAME, SAME, route, new TruckCosts(50, 1));

    assertThat(route.extraKm()).isEqualTo(105);
    assertThat(rate.extraTransport()).isEqualTo((105 + 2 * 50) / 200.0);
    // 200 units fill one truck on the way in, and two on the way out.
    double trucks = (50 + 130) + (50 + 95) + 2 * (50 + 240) - (50 + 360);
    assertThat(200 * (rate.extraTransport() + rate.inefficientTransport()))
        .isCloseTo(trucks, within(1e-9));
  }

  @Test
  void priceAndSpeedFollowTheRatioOfTheTwoSitesFactors() {
    EstimatedRate rate =
        EstimatedRate.of(
            DISPLAY,
            new SiteFactors(1.5, 0.5),
            new SiteFactors(0.75, 2),
            Route.NONE,
            new TruckCosts(0, 0));

    assertThat(rate).isEqualTo(new EstimatedRate(3, 0, 0, 0, 480));
  }
}
