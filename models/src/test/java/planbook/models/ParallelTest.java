package planbook.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ParallelTest {
  private static final List<Integer> ITEMS = IntStream.range(0, 1000).boxed().toList();

  @Test
  void resultsKeepTheirOrderAndProgressOnlyRises() {
    List<Double> done = new ArrayList<>();

    List<Integer> squares =
        Parallel.mapAll(
            "Squaring",
            ITEMS,
            (item, part) -> item * item,
            progress -> done.add(progress.done().orElseThrow()));

    assertThat(squares).isEqualTo(ITEMS.stream().map(item -> item * item).toList());
    assertThat(done).isSorted().doesNotHaveDuplicates().startsWith(0.0).endsWith(1.0);
  }

  @Test
  void aFailedJobFailsTheRunWithItsOwnException() {
    assertThatThrownBy(
            () ->
                Parallel.map(
                    "Dividing", ITEMS, (item, part) -> 1 / (item - 500), SolveMonitor.NONE))
        .isInstanceOf(ArithmeticException.class);
  }

  @Test
  void aStopKeepsTheFinishedJobsUnlessAllAreNeeded() {
    AtomicInteger started = new AtomicInteger();
    SolveMonitor stopsAtTen =
        new SolveMonitor() {
          @Override
          public void report(Progress progress) {}

          @Override
          public boolean stopRequested() {
            return started.get() >= 10;
          }
        };

    List<Integer> some =
        Parallel.map(
            "Counting",
            ITEMS,
            (item, part) -> {
              started.incrementAndGet();
              return item;
            },
            stopsAtTen);

    assertThat(some).hasSizeBetween(10, 999).isEqualTo(ITEMS.subList(0, some.size()));
    assertThatThrownBy(() -> Parallel.mapAll("Counting", ITEMS, (item, part) -> item, stopsAtTen))
        .isInstanceOf(StoppedException.class);
  }
}
