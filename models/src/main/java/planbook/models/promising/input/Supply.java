package planbook.models.promising.input;

import planbook.models.Week;

/** What becomes available at the start of a week. */
public record Supply(Week week, long amount) {}
