package planbook.models.copacking.input;

/**
 * The choices that hold for all products.
 *
 * @param fixedAllocation true when products stay at their current site
 * @param safetyShortfallShare of the lost sale cost, due per unit and week below the safety stock
 */
public record PlanningRules(
    int horizonWeeks,
    double reallocationCost,
    boolean fixedAllocation,
    double safetyShortfallShare,
    DemandBasis demandBasis,
    SearchEffort effort,
    Stability stability,
    HorizonEnd horizonEnd) {

  public boolean carriesOn() {
    return horizonEnd == HorizonEnd.CARRY_ON;
  }

  public PlanningRules with(Stability otherStability, HorizonEnd end) {
    return new PlanningRules(
        horizonWeeks,
        reallocationCost,
        fixedAllocation,
        safetyShortfallShare,
        demandBasis,
        effort,
        otherStability,
        end);
  }

  public PlanningRules withEffort(SearchEffort other) {
    return new PlanningRules(
        horizonWeeks,
        reallocationCost,
        fixedAllocation,
        safetyShortfallShare,
        demandBasis,
        other,
        stability,
        horizonEnd);
  }

  public PlanningRules withHorizon(int weeks) {
    return new PlanningRules(
        weeks,
        reallocationCost,
        fixedAllocation,
        safetyShortfallShare,
        demandBasis,
        effort,
        stability,
        horizonEnd);
  }

  public PlanningRules withBasis(DemandBasis basis) {
    return new PlanningRules(
        horizonWeeks,
        reallocationCost,
        fixedAllocation,
        safetyShortfallShare,
        basis,
        effort,
        stability,
        horizonEnd);
  }

  public PlanningRules withFreeMoves() {
    return new PlanningRules(
        horizonWeeks, 0, false, safetyShortfallShare, demandBasis, effort, stability, horizonEnd);
  }
}
