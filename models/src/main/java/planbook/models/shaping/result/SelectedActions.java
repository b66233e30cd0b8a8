package planbook.models.shaping.result;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import planbook.models.shaping.problem.ActionShare;

/**
 * The current week's actions with their gains, in the same order. The policy only approximates a
 * week, so the evaluator's gains decide which actions stay.
 */
record SelectedActions(List<ActionShare> shares, List<Recommendation> recommendations) {
  private static final int ROUNDS = 3;

  /** Drops the actions with no gain, unless that lowers the total gain. */
  static SelectedActions of(
      List<ActionShare> proposed, Function<List<ActionShare>, List<Recommendation>> gains) {
    SelectedActions list = new SelectedActions(proposed, gains.apply(proposed));
    for (int round = 0; round < ROUNDS && list.gaining().size() < list.shares().size(); round++) {
      SelectedActions shorter = new SelectedActions(list.gaining(), gains.apply(list.gaining()));
      if (shorter.gain() < list.gain()) {
        break;
      }
      list = shorter;
    }
    return list;
  }

  private List<ActionShare> gaining() {
    return IntStream.range(0, shares.size())
        .filter(at -> recommendations.get(at).gain() > 0)
        .mapToObj(shares::get)
        .toList();
  }

  private double gain() {
    return recommendations.stream().mapToDouble(Recommendation::gain).sum();
  }

  List<Recommendation> largestFirst() {
    return recommendations.stream()
        .sorted(Comparator.comparingDouble(each -> -each.gain()))
        .toList();
  }
}
