package planbook.models.shaping.input;

/** When a week's actions are chosen. */
public enum Timing {
  BEFORE_DEMAND,
  AFTER_DEMAND
}
