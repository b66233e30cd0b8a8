package planbook.models.shaping.problem;

import java.util.List;

/** Chooses a week's actions. */
public interface Policy {
  Policy NO_SHAPING = state -> List.of();

  List<ActionShare> decide(WeekState state);
}
