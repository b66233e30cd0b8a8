package planbook.templates.copacking.schema;

import planbook.templates.model.TemplateData;

/** The settings that new workbooks start with, where they differ from what a blank means. */
public final class CopackingDefaults {
  private CopackingDefaults() {}

  public static TemplateData setIn(TemplateData data) {
    return data.set(CopackingSettings.DEMAND_BASIS, CopackingSettings.LEARNED)
        .set(CopackingSettings.CHANGE_COST, 150.0)
        .set(CopackingSettings.CHANGE_COST_WEEKS, 4.0)
        .set(CopackingSettings.HORIZON_END, CopackingSettings.CARRY_ON);
  }
}
