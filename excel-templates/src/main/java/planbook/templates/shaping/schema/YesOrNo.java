package planbook.templates.shaping.schema;

import java.util.Set;
import planbook.io.cells.Names;
import planbook.io.schema.BadValue;
import planbook.io.schema.EntryCheck;
import planbook.io.schema.ValueType;

/** A yes or no, in the spellings that order systems and survey tools export. */
record YesOrNo() implements ValueType<Boolean> {
  private static final Set<String> YES = Set.of("1", "1.0", "1,0", "yes", "y", "true", "x");
  private static final Set<String> NO = Set.of("0", "0.0", "0,0", "no", "n", "false", "-");

  @Override
  public Parser<Boolean> parser(Context context) {
    return cell -> {
      String typed = Names.fold(cell.shown());
      if (!YES.contains(typed) && !NO.contains(typed)) {
        throw new BadValue(cell.shown() + " is neither yes nor no; enter " + description());
      }
      return YES.contains(typed);
    };
  }

  @Override
  public String description() {
    return "1 or 0, or yes or no";
  }

  @Override
  public EntryCheck entryCheck() {
    return new EntryCheck.Anything();
  }

  @Override
  public String show(Boolean value) {
    return value ? "1" : "0";
  }
}
