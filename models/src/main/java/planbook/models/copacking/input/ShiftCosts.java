package planbook.models.copacking.input;

/** A site's charges: per shift above its max or below its min, and per release in part shifts. */
public record ShiftCosts(double overMax, double underMin, double partShift) {}
