package planbook.daemon.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import planbook.templates.Catalog;
import planbook.templates.Run;
import planbook.templates.model.Model;
import planbook.templates.model.Task;
import planbook.templates.model.Words;

/** The commands that stand for buttons. */
final class NextStep {
  private NextStep() {}

  /** Empty after a task that is no such step. The last step leads back to the first. */
  static Optional<String> after(Run run, Path workbook) {
    List<Task> routine =
        run.model().tasks().stream().filter(task -> task.group() == Task.Group.ROUTINE).toList();
    int done = routine.stream().map(Task::name).toList().indexOf(run.task().name());
    // A routine is a cycle only if its last step moves the workbook on.
    if (done < 0 || !routine.get(routine.size() - 1).changesInput()) {
      return Optional.empty();
    }
    Task next = routine.get((done + 1) % routine.size());
    return Optional.of(
        "Next, when you are ready to "
            + Words.inSentence(next.title())
            + ": "
            + command(run.model(), next, workbook));
  }

  /** A line for each button that these texts quote. */
  static List<String> forButtonsIn(List<String> texts, Model model, Path workbook) {
    return Catalog.tasksOf(model).stream()
        .filter(task -> texts.stream().anyMatch(text -> text.contains(Words.button(task.title()))))
        .map(task -> Words.button(task.title()) + " is: " + command(model, task, workbook))
        .toList();
  }

  static String command(Model model, Task task, Path workbook) {
    return "planbook solve "
        + quoted(workbook)
        + (task.name().equals(model.tasks().get(0).name()) ? "" : " --task " + task.name());
  }

  /** As the shell of this system needs it. */
  private static String quoted(Path file) {
    String name =
        file.toString().startsWith("-") ? Path.of(".").resolve(file).toString() : file.toString();
    if (File.separatorChar == '\\') {
      return name.matches("[\\w.:\\\\-]+") ? name : '"' + name + '"';
    }
    return name.matches("[\\w./-]+") ? name : "'" + name.replace("'", "'\\''") + "'";
  }
}
