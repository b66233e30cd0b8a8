package planbook.models.copacking.study.cycle;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import planbook.models.Week;
import planbook.models.copacking.Story;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.DatedQuantity;

class KeptHistoryTest {
  private static final int PRODUCTS = 3;
  private static final int WEEKS = 6;

  /** Forecasts and orders come, change and go at random, and each week is pasted over the last. */
  @Test
  void everyPastWeekIsSeenAsItWasAndEndsWithItsFinalOrders() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      Story story = new Story(4);
      story.site();
      IntStream.range(0, PRODUCTS).forEach(product -> story.product());
      KeptHistory kept =
          new KeptHistory(
              new EarlierRows(List.of(), List.of()),
              new ArrayList<>(),
              new ArrayList<>(),
              new ArrayList<>(),
              new ArrayList<>());
      List<CopackingInput> seen = new ArrayList<>();
      for (int now = -WEEKS; now <= 0; now++) {
        Week week = Story.week(now);
        CopackingInput pasted =
            story
                .input()
                .in(week)
                .withDemand(
                    random.nextInt(5) == 0 ? List.of() : rows(week, random), rows(week, random));
        seen.add(pasted);
        if (now < 0) {
          pasted.forecast().forEach(row -> kept.forecast().add(row.knownFrom(week)));
          pasted.orders().forEach(row -> kept.orders().add(row.knownFrom(week)));
          IntStream.range(0, PRODUCTS)
              .forEach(
                  product ->
                      kept.stock()
                          .add(
                              new KeptHistory.ProductWeek(
                                  week, product, 0, 0, 0.1 * (1 + random.nextInt(99)))));
        }
      }

      CopackingInput merged = kept.addedTo(seen.get(WEEKS));

      for (CopackingInput then : seen) {
        CopackingInput again = merged.in(then.currentWeek());
        assertThat(again.withDemand(again.forecast(), List.of()).expectedDemand(5))
            .as("seed %d", seed)
            .isDeepEqualTo(then.withDemand(then.forecast(), List.of()).expectedDemand(5));
        assertThat(again.withDemand(List.of(), again.orders()).expectedDemand(5))
            .as("seed %d", seed)
            .isDeepEqualTo(then.withDemand(List.of(), then.orders()).expectedDemand(5));
      }
      for (KeptHistory.ProductWeek closed : kept.stock()) {
        assertThat(ClosedWeek.of(merged.in(closed.week())).stock().get(closed.product()).demand())
            .as("seed %d", seed)
            .isEqualTo(closed.finalOrders());
      }
    }
  }

  private static List<DatedQuantity> rows(Week now, Random random) {
    List<DatedQuantity> rows = new ArrayList<>();
    for (int slot = 0; slot < 4 * PRODUCTS; slot++) {
      if (slot == 0 || random.nextBoolean()) {
        rows.add(
            new DatedQuantity(
                slot % PRODUCTS, now.plus(slot / PRODUCTS), 0.1 * (1 + random.nextInt(5)), null));
      }
    }
    return rows;
  }
}
