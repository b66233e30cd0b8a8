package planbook.models.network.study;

import java.util.Optional;
import planbook.models.network.input.SegmentRule;
import planbook.models.network.problem.Conflict;
import planbook.models.network.result.CheckedDesign;

/** A way to choose the segments, with its outcome. */
public record Strategy(Kind kind, Outcome outcome) {
  /** How the segments are chosen. */
  public sealed interface Kind {}

  /** Segments, routes and stock are chosen together. */
  public record Optimal() implements Kind {}

  /** One segment for everything. */
  public record Unsegmented(int segment) implements Kind {}

  public record Pareto(SegmentRule rule) implements Kind {}

  /** One of the planner's rules, by its position. */
  public record OwnRule(int position, SegmentRule rule) implements Kind {}

  /** The cheapest of all rules; without limits if none can be met. */
  public record BestRule(Optional<SegmentRule> rule) implements Kind {}

  /** Segments and routes by the cost of the flows alone, and safety stock afterwards. */
  public record NetworkFirst() implements Kind {}

  /** The result of solving a strategy. */
  public sealed interface Outcome {}

  /** The strategy has a design. */
  public record Feasible(CheckedDesign checked) implements Outcome {}

  public record Infeasible(Conflict conflict) implements Outcome {}

  /** The search ended with neither a design nor a proof that there is none. */
  public record Unsolved() implements Outcome {}

  /** A rule needs two segments, and the network has only one. */
  public record OneSegmentOnly() implements Outcome {}

  public Optional<CheckedDesign> result() {
    return outcome instanceof Feasible feasible ? Optional.of(feasible.checked) : Optional.empty();
  }

  public Optional<SegmentRule> rule() {
    if (kind instanceof Pareto pareto) {
      return Optional.of(pareto.rule);
    }
    if (kind instanceof OwnRule own) {
      return Optional.of(own.rule);
    }
    return kind instanceof BestRule best ? best.rule : Optional.empty();
  }
}
