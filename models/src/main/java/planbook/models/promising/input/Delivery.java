package planbook.models.promising.input;

import planbook.models.Week;

/** A part of a promise: when it is delivered, and from which week's supply. */
public record Delivery(Week week, long amount, Week supplyWeek) {}
