package planbook.io.schema;

import java.util.List;
import java.util.Optional;
import planbook.io.cells.Cell;
import planbook.io.cells.Names;

/** The value types that sheets and settings are declared with. */
public final class Types {
  private Types() {}

  public static ValueType<String> text() {
    return new TextType();
  }

  /** Whatever a cell holds, to be read later as the type that it turns out to be meant as. */
  public static ValueType<Cell> anything() {
    return new AnyType();
  }

  /** Of either sign. */
  public static NumberType signed() {
    return new NumberType(-NumberType.LARGEST, NumberType.LARGEST, false, false, false);
  }

  /** Zero or more. */
  public static NumberType number() {
    return new NumberType(0, NumberType.LARGEST, false, false, false);
  }

  public static NumberType whole(double min, double max) {
    return new NumberType(min, max, false, true, false);
  }

  /** A fraction, where 25% is 0.25. Above a {@code max} that is over 1, it needs a percent sign. */
  public static NumberType share(double max) {
    return new NumberType(0, max, false, false, true);
  }

  public static ValueType<CalendarWeek> week() {
    return new WeekType();
  }

  public static ValueType<String> choice(String... choices) {
    return new ChoiceType(List.of(choices));
  }

  /** A key of another sheet, read as the position of its row there. */
  public static ValueType<Integer> keyOf(SheetSpec sheet) {
    return new KeyType(sheet);
  }

  private record AnyType() implements ValueType<Cell> {
    @Override
    public Parser<Cell> parser(Context context) {
      return cell -> cell;
    }

    @Override
    public String description() {
      return "text or a number";
    }

    @Override
    public EntryCheck entryCheck() {
      return new EntryCheck.Anything();
    }
  }

  private record TextType() implements ValueType<String> {
    @Override
    public Parser<String> parser(Context context) {
      return Cell::shown;
    }

    @Override
    public String description() {
      return "text";
    }

    @Override
    public EntryCheck entryCheck() {
      return new EntryCheck.AnyText();
    }
  }

  private record ChoiceType(List<String> choices) implements ValueType<String> {
    @Override
    public Parser<String> parser(Context context) {
      return cell -> {
        String typed = Names.foldLabel(cell.shown());
        for (String choice : choices) {
          if (Names.foldLabel(choice).equals(typed)) {
            return choice;
          }
        }
        throw new BadValue(
            cell.shown()
                + " is not a choice"
                + Names.advice(cell.shown(), choices, "use " + description()));
      };
    }

    @Override
    public String description() {
      return String.join(" or ", choices);
    }

    @Override
    public EntryCheck entryCheck() {
      return new EntryCheck.OneOf(choices);
    }
  }

  private record KeyType(SheetSpec sheet) implements ValueType<Integer> {
    @Override
    public Parser<Integer> parser(Context context) {
      Optional<KeyIndex> keys = context.keys(sheet);
      return cell -> keys.orElseThrow(BadValue::reportedElsewhere).positionOf(cell);
    }

    @Override
    public String description() {
      return "a name from " + sheet.name();
    }

    @Override
    public EntryCheck entryCheck() {
      return new EntryCheck.KeyOf(sheet.name());
    }
  }
}
