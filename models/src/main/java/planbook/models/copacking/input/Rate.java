package planbook.models.copacking.input;

/** The price, speed and lot rule of one product at one site. */
public record Rate(int site, double unitCost, double unitsPerShift, LotRule lots) {
  private static final int LONGEST_RUN = 10_000;

  public Rate(int site, double unitCost, double unitsPerShift) {
    this(site, unitCost, unitsPerShift, LotRule.NONE);
  }

  /** The load of a release, with its setup. */
  public double shifts(double quantity) {
    return quantity > 0 ? quantity / unitsPerShift + lots.setupShifts() : 0;
  }

  /**
   * The most whole units that fit in these shifts after the setup, whether or not that is an
   * allowed quantity.
   */
  public long unitsIn(double shifts) {
    return (long) Math.max(0, Math.min(1e17, (shifts - lots.setupShifts()) * unitsPerShift));
  }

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
