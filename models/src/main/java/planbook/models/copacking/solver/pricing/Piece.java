package planbook.models.copacking.solver.pricing;

/** The whole stock levels from {@code first} to {@code last} that one label reaches. */
record Piece(long first, long last, Label label) {
  /** The end at which the cost, less {@code perUnit} for each unit, is lowest. */
  long cheapestEnd(double perUnit) {
    return label.slope() < perUnit ? last : first;
  }

  Piece shifted(long shift, double constant, double perUnit) {
    return new Piece(first + shift, last + shift, label.shifted(shift, constant, perUnit));
  }

  Piece within(long from, long to) {
    return from <= first && to >= last
        ? this
        : new Piece(Math.max(first, from), Math.min(last, to), label);
  }
}
