package planbook.models.copacking.problem;

import java.util.List;

/**
 * Firm rows that need more of a material up to a week than can be had by then.
 *
 * @param firmRows those up to that week that use the material
 */
public record MaterialConflict(
    int material, int week, double needed, double supplied, List<PlannedRelease> firmRows) {}
