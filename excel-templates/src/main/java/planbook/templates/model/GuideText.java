package planbook.templates.model;

import java.util.List;
import planbook.io.schema.Field;

/**
 * What a model's guide says, beside the list of its sheets.
 *
 * @param firstSettings those to look at before a first result
 * @param setup the steps that are taken once; one with the title of a sheet leads to it
 * @param routineTitle heads the steps that follow, such as "Each week"
 */
public record GuideText(
    List<Field<?>> firstSettings, List<Step> setup, String routineTitle, List<Step> routine) {
  /** A few words, and what to do. */
  public record Step(String title, String text) {}

  /** The sentence that has a task run. */
  public static String choose(Task task) {
    return "Choose " + Words.button(task.title()) + ".";
  }
}
