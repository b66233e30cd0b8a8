package planbook.models.promising.input;

import planbook.models.Week;

/** An allocation that the planner fixes. It replaces the customer's forecast for that week. */
public record Reservation(int customer, Week week, long amount) {}
