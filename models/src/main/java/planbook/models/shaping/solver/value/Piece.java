package planbook.models.shaping.solver.value;

/** A stretch of units that are each worth the same. */
public record Piece(double length, double slope) {}
