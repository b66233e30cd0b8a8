package planbook.io.schema;

import planbook.io.cells.Cell;

/** A number within a range. See {@link Types} for the usual ones. */
public record NumberType(double min, double max, boolean aboveMin, boolean whole, boolean share)
    implements ValueType<Double> {
  /** Beyond this, whole units and cents no longer add up exactly. */
  public static final double LARGEST = 1e12;

  /** The same, but without the minimum itself. */
  public NumberType positive() {
    return new NumberType(min, max, true, whole, share);
  }

  public NumberType atMost(double newMax) {
    return new NumberType(min, newMax, aboveMin, whole, share);
  }

  @Override
  public Parser<Double> parser(Context context) {
    NumberText text = new NumberText(context.columnTexts());
    return cell -> {
      if (cell instanceof Cell.Numeric number) {
        if (number.look().date()) {
          throw new BadValue(
              "is formatted as a date; give the cell a number format and type the number again");
        }
        return inRange(cell, withoutNoise(number.value()), number.look().percent());
      }
      return inRange(cell, withoutNoise(text.parse(cell.shown())), cell.shown().contains("%"));
    };
  }

  private double inRange(Cell cell, double value, boolean percent) throws BadValue {
    if (value < 0 && min >= 0) {
      throw new BadValue(
          cell.shown()
              + " is negative; enter "
              + (aboveMin ? "more than " + show(min) : show(min) + " or more"));
    }
    if (share && value > max && !percent) {
      throw new BadValue(
          cell.shown() + " is too large for a share; did you mean " + cell.shown() + "%?");
    }
    boolean tooHigh = value > (share && percent && max > 1 ? LARGEST : max);
    if (value < min || (aboveMin && value == min) || tooHigh) {
      String allowed = tooHigh && max == LARGEST ? "at most " + show(max) : description();
      throw new BadValue(cell.shown() + " is out of range; enter " + allowed);
    }
    if (whole && value != Math.rint(value)) {
      throw new BadValue(cell.shown() + " is not a whole number; round it");
    }
    return value;
  }

  /** Formulas leave 1949.000000000004 and -2e-13 where 1949 and 0 are meant. */
  private static double withoutNoise(double value) {
    double whole = Math.rint(value);
    if (Math.abs(value - whole) <= 1e-10 + 1e-14 * Math.abs(value)) {
      return whole + 0.0;
    }
    double rounded = Math.rint(value * 1e9) / 1e9;
    return Math.abs(value - rounded) <= 1e-14 * Math.abs(value) ? rounded : value;
  }

  @Override
  public String description() {
    if (share) {
      return max > 1 ? "a share, 0% or more" : "a share, 0% to " + show(max);
    }
    String kind = whole ? "a whole number" : "a number";
    if (min == -LARGEST && max == LARGEST) {
      return kind;
    }
    if (aboveMin) {
      return kind + " above " + show(min) + (max < LARGEST ? ", up to " + show(max) : "");
    }
    return kind + ", " + show(min) + (max < LARGEST ? " to " + show(max) : " or more");
  }

  @Override
  public EntryCheck entryCheck() {
    return new EntryCheck.Between(min, max, whole, share);
  }

  @Override
  public String show(Double value) {
    return share ? new Cell.Numeric(value * 100).shown() + "%" : new Cell.Numeric(value).shown();
  }
}
