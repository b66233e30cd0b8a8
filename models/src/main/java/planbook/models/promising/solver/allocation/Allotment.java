package planbook.models.promising.solver.allocation;

import planbook.models.Week;
import planbook.models.promising.problem.AllocationRequest;

/** Supply of one week that is held for a request. */
public record Allotment(AllocationRequest request, Week supplyWeek, long amount) {}
