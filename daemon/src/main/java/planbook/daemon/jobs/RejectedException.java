package planbook.daemon.jobs;

/** A request that the daemon will not take, with the reason in words. */
public final class RejectedException extends Exception {
  private static final long serialVersionUID = 1;

  /** The kinds, with their HTTP status. */
  public enum Kind {
    BAD_REQUEST(400),
    UNAUTHORIZED(401),
    FORBIDDEN(403),
    NOT_FOUND(404),
    NO_RESULT(409),
    TOO_LARGE(413),
    QUEUE_FULL(429);

    private final int status;

    Kind(int status) {
      this.status = status;
    }

    public int status() {
      return status;
    }
  }

  private final Kind kind;

  public RejectedException(Kind kind, String message) {
    super(message, null, false, false);
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }
}
