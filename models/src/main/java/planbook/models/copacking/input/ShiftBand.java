package planbook.models.copacking.input;

/** A week's contracted shifts. Below min and above max cost extra; the ceiling is absolute. */
public record ShiftBand(double min, double max, double ceiling) {}
