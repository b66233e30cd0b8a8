package planbook.models.copacking.input;

/** What a plan assumes about the weeks after its last. */
public enum HorizonEnd {
  /** Nothing is sold then, so stock runs down. */
  RUN_DOWN,
  /** Demand goes on, so stock that it will take keeps its value. */
  CARRY_ON
}
