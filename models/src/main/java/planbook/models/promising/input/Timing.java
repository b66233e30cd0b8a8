package planbook.models.promising.input;

/** What it costs to use supply before or after the due week, in score points per unit and week. */
public record Timing(double earlyCost, double lateCost, int maxWeeksLate) {
  public static final int ANY_LATENESS = 1_000_000;

  public double cost(int weeksLate) {
    return weeksLate > 0 ? lateCost * weeksLate : earlyCost * -weeksLate;
  }
}
