package planbook.models.copacking.solver.branching;

import java.util.HashMap;
import java.util.Map;

/** What each decision has raised the LP by, per unit of weight that it moved. */
final class PseudoCosts {
  /** The gains of one trial of a branching. */
  record Trial(Branching branching, double down, double up) {}

  private record Mean(double down, double up, int trials) {}

  private final Map<Branching.Key, Mean> means = new HashMap<>();

  void record(Trial trial) {
    double share = Math.max(0.02, Math.min(0.98, trial.branching.share()));
    means.merge(
        trial.branching.key(),
        new Mean(trial.down / share, trial.up / (1 - share), 1),
        (old, last) -> {
          double weight = Math.max(0.25, 1.0 / (old.trials + 1));
          return new Mean(
              old.down + weight * (last.down - old.down),
              old.up + weight * (last.up - old.up),
              old.trials + 1);
        });
  }

  Trial estimate(Branching branching) {
    Mean mean =
        means.getOrDefault(branching.key(), new Mean(branching.guess(), branching.guess(), 0));
    return new Trial(branching, mean.down * branching.share(), mean.up * (1 - branching.share()));
  }
}
