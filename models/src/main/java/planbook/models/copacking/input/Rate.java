package planbook.models.copacking.input;

/** The price and speed of one product at one site. */
public record Rate(int site, double unitCost, double unitsPerShift) {
  private static final int LONGEST_RUN = 10_000;

  /**
   * The smallest whole quantity that fills whole shifts: 25 at 12.5 units a shift. Zero when no
   * realistic run does.
   */
  public long wholeShiftUnits() {
    for (int shifts = 1; shifts <= LONGEST_RUN; shifts++) {
      double units = shifts * unitsPerShift;
      if (Math.abs(units - Math.rint(units)) < 1e-9) {
        return Math.round(units);
      }
    }
    return 0;
  }
}
