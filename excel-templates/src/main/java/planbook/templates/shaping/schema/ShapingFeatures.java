package planbook.templates.shaping.schema;

import java.util.List;
import planbook.templates.model.Feature;

/** The sheets of a demand shaping workbook that first recommendations can do without. */
public final class ShapingFeatures {
  public static final Feature HISTORY =
      Feature.of(
          "history",
          "order history",
          "List on Attributes what customers weigh, give Products and Choices a column for each,"
              + " and paste the history on Choices. Actions and Substitution may then stay empty.",
          ChoiceSheets.Attributes.SHEET,
          ChoiceSheets.Choices.SHEET);

  public static final List<Feature> ALL = List.of(HISTORY);

  private ShapingFeatures() {}
}
