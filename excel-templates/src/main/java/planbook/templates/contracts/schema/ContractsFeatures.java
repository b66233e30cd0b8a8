package planbook.templates.contracts.schema;

import java.util.List;
import planbook.templates.model.Feature;

/** The sheets of a contracts workbook that a first comparison can do without. */
public final class ContractsFeatures {
  public static final Feature FLEXIBILITY =
      Feature.of(
          "flexibility",
          "flexibility by notice",
          "Spell out an offer's flexibility where it grows with the notice given.",
          ContractsSheets.Flexibilities.SHEET);
  public static final Feature COMMITMENTS =
      Feature.of(
          "commitments",
          "commitments",
          "Once a contract runs, list the commitments in force, and choose \"Order now, and revise"
              + " the commitments\".",
          ContractsSheets.Commitments.SHEET);

  public static final List<Feature> ALL = List.of(FLEXIBILITY, COMMITMENTS);

  private ContractsFeatures() {}
}
