package planbook.templates.model;

import java.util.List;
import planbook.io.cells.Problem;
import planbook.io.report.Sheet;

/**
 * Where a workbook stands in its model's routine. The page and the pane show it as it is, so all
 * its texts are for the planner.
 *
 * @param warnings why the results in the workbook are stale
 * @param items empty while there are no results to explain
 */
public record Overview(
    String title,
    List<Step> steps,
    List<Problem> warnings,
    List<Listing> listings,
    List<Review> reviews,
    Items items) {

  /** The first step that is not done is the next one. */
  public enum State {
    DONE,
    NEXT,
    LATER
  }

  /**
   * A task, or the planner's own work.
   *
   * @param label one word, for a narrow pane
   * @param sheet where the planner's own work is; empty for a task
   * @param actions the tasks to offer, the likeliest first
   */
  public record Step(
      String label, String title, State state, String text, String sheet, List<Action> actions) {}

  /** A button that starts a task. */
  public record Action(String task, String label) {}

  /** What the planner must see before a task runs, and the label of the button that runs it. */
  public record Review(String task, String text, List<Listing> listings, String button) {}

  /** A list under a title and a sentence. */
  public record Listing(String title, String text, List<Entry> entries) {}

  /**
   * A row of a listing. Any of its texts may be empty.
   *
   * @param group the heading that it shares with the entries next to it
   * @param mark a word that sets it apart
   * @param accent whether it is the planner's own decision
   * @param item the name of the item that it is about
   */
  public record Entry(
      String group,
      String title,
      String subtitle,
      String figure,
      String mark,
      boolean accent,
      String text,
      String item) {}

  /**
   * What can be looked at one by one, such as products.
   *
   * @param headers those of the columns that name an item; the first says what an item is
   */
  public record Items(List<String> headers, List<Item> all) {}

  /** One item's results. Its figures are there for their charts. */
  public record Item(
      String name, String description, List<Sheet> figures, List<Listing> listings) {}
}
