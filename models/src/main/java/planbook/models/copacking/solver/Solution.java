package planbook.models.copacking.solver;

import java.util.List;
import planbook.models.StopReason;
import planbook.models.copacking.problem.PlannedRelease;

/**
 * A solver's answer, not yet checked.
 *
 * @param lowerBound below which no feasible plan costs
 * @param shiftPrices what one more shift of load would cost, by site and week
 * @param resourcePrices the same for all that the products share, as the solver numbers it
 * @param boundPrices for a later solve to prove its plan with
 */
public record Solution(
    List<PlannedRelease> releases,
    double cost,
    double lowerBound,
    double[][] shiftPrices,
    double[] resourcePrices,
    double[] boundPrices,
    StopReason stopReason) {}
