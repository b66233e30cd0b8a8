package planbook.templates.model;

import java.util.List;
import java.util.stream.Collectors;
import planbook.io.cells.Problem;

/** The input is well formed, but no result keeps all its rules. */
public final class InfeasibleInputException extends Exception {
  private static final long serialVersionUID = 1;

  private final transient List<Problem> problems;

  public InfeasibleInputException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = List.copyOf(problems);
  }

  public List<Problem> problems() {
    return problems;
  }
}
