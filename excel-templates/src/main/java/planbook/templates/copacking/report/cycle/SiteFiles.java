package planbook.templates.copacking.report.cycle;

import java.util.List;
import planbook.io.report.Attachment;
import planbook.models.copacking.input.CopackingInput;
import planbook.models.copacking.input.Release;
import planbook.templates.copacking.input.Labels;

/**
 * A workbook for each site. The model holds this week's releases; the later ones are only planned.
 */
public final class SiteFiles {
  private SiteFiles() {}

  public static List<Attachment> of(CopackingInput model, List<Release> later, Labels labels) {
    return List.of();
  }
}
