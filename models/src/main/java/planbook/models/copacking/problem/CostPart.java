package planbook.models.copacking.problem;

/** The parts of a plan's cost. */
public enum CostPart {
  PRODUCTION,
  LOST_SALES,
  HOLDING,
  RISK_SURCHARGE,
  SAFETY_SHORTFALL,
  PART_SHIFTS,
  REALLOCATION,
  OVER_MAX,
  UNDER_MIN,
  /** What the errors around a learned demand are expected to add. */
  DEMAND_RISK,
  SETUPS,
  BACKORDERS,
  /** The lines that differ from the last plan. */
  CHANGES,
  /** Negative: the value of what the plan makes for the demand after its last week. */
  CARRIED_STOCK
}
