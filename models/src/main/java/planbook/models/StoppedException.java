package planbook.models;

/** The user stopped the work before it had a result. A time limit is a TimeoutException instead. */
public final class StoppedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public StoppedException() {
    this("The work was stopped before it had a result.");
  }

  public StoppedException(String message) {
    super(message);
  }
}
