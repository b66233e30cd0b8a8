package planbook.templates.model;

import java.util.List;
import java.util.stream.Collectors;
import planbook.io.cells.Problem;

/** The input is well formed, but no result keeps all its rules. */
public final class InfeasibleInputException extends Exception {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;
  private final boolean confirmable;

  public InfeasibleInputException(List<Problem> problems) {
    this(problems, false);
  }

  /** For rules that the user may set aside by confirming the run. */
  public static InfeasibleInputException unconfirmed(List<Problem> warnings) {
    return new InfeasibleInputException(warnings, true);
  }

  private InfeasibleInputException(List<Problem> problems, boolean confirmable) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
    this.confirmable = confirmable;
  }

  public List<Problem> problems() {
    return problems;
  }

  public boolean isConfirmable() {
    return confirmable;
  }
}
