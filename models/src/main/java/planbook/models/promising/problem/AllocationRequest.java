package planbook.models.promising.problem;

import planbook.models.Week;

/** What an allocation should hold for a customer and week: a forecast, or a fixed reservation. */
public record AllocationRequest(int customer, Week week, long amount, boolean reserved) {}
