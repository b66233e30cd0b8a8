package planbook.templates.model;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;
import planbook.io.cells.BadInputException;
import planbook.io.schema.Schema;
import planbook.io.tables.Input;
import planbook.models.SolveMonitor;

/** Something that a model can do with a workbook. */
public interface Task {
  /** Where a page offers a task. */
  enum Group {
    /** A step of the model's routine, in the order of its tasks. */
    ROUTINE,
    STUDY,
    /** It adds the sheets of a feature. */
    SETUP
  }

  String name();

  default Group group() {
    return Group.STUDY;
  }

  /** In planners' words. */
  String title();

  /** The name of the sheet that gets the KPIs and the summary. */
  String firstSheet();

  /** The part of the model's schema that the task reads. The rest may be absent, or wrong. */
  default Schema reads(Schema model) {
    return model;
  }

  /** The KPI that scenarios are ranked by, if that is not the first. */
  default Optional<String> comparedBy() {
    return Optional.empty();
  }

  /** Whether its outcome has {@link InputChanges}. */
  default boolean changesInput() {
    return false;
  }

  /** The result sheets of an earlier run that the task reads. */
  List<String> readsBack();

  /**
   * Checks what no single cell can tell, and solves nothing. The input may already have problems,
   * which must be thrown together with the task's own.
   */
  Job prepare(Input input) throws BadInputException, InfeasibleInputException;

  /** A task whose input is known to be sound. */
  interface Job {
    /**
     * Returns the best result so far after a stop or at the time limit.
     *
     * @throws TimeoutException if the time limit passes before there is any result
     * @throws planbook.models.StoppedException if the user stops it before there is any result
     */
    Outcome run(SolveMonitor monitor)
        throws BadInputException, InfeasibleInputException, TimeoutException;

    /**
     * What the user has typed on the task's results since they were written, in any form that
     * differs when that does. Empty for nothing.
     */
    default String edits() {
      return "";
    }
  }

  /** A job that also works from edits to its earlier results. */
  record JobWithEdits(String edits, Job job) implements Job {
    @Override
    public Outcome run(SolveMonitor monitor)
        throws BadInputException, InfeasibleInputException, TimeoutException {
      return job.run(monitor);
    }
  }
}
