package planbook.templates.model;

import java.util.List;
import planbook.io.schema.SheetSpec;

/**
 * Input sheets that a first plan can do without. A new template keeps them hidden.
 *
 * @param name one word, for the command line
 * @param noun follows "Add" on its button
 * @param use what to do with the sheets, in whole sentences
 */
public record Feature(String name, String noun, String use, List<SheetSpec> sheets) {
  public static Feature of(String name, String noun, String use, SheetSpec... sheets) {
    return new Feature(name, noun, use, List.of(sheets));
  }

  /** Of the button that brings its sheets. */
  public String title() {
    return "Add " + noun;
  }

  /** Follows a message that asks for rows on one of its sheets. */
  public String hint() {
    return " (" + Words.button(title()) + " brings the sheet if you do not see it)";
  }
}
