package planbook.templates.copacking.input;

/** The place of a line in a plan. The week counts from the current one. */
record ProductWeek(int product, int week) {}
