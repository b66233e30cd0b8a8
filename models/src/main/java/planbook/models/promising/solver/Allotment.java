package planbook.models.promising.solver;

import planbook.models.Week;
import planbook.models.promising.problem.Claim;

/** Supply of one week that is held for a claim. */
public record Allotment(Claim claim, Week supplyWeek, long amount) {}
