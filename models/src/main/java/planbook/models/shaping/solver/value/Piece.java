package planbook.models.shaping.solver.value;

/** A linear piece of a curve: a number of units that each have the same value. */
public record Piece(double length, double slope) {}
