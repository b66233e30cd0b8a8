package planbook.models.shaping.solver;

/** A stretch of units that are each worth the same. */
record Piece(double length, double slope) {}
