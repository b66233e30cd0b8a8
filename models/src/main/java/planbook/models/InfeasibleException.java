package planbook.models;

import java.util.List;

/** No solution keeps every rule of a problem, or a search that ran to its end found none. */
public final class InfeasibleException extends Exception {
  private static final long serialVersionUID = 1;

  private final transient List<?> conflicts;

  /**
   * @param conflicts the model's own records of rules that cannot all hold; empty if none is known
   */
  public InfeasibleException(String message, List<?> conflicts) {
    super(message);
    this.conflicts = List.copyOf(conflicts);
  }

  /** The conflicts, as the type that the model uses for them. */
  public <C> List<C> conflicts(Class<C> type) {
    return conflicts.stream().map(type::cast).toList();
  }
}
