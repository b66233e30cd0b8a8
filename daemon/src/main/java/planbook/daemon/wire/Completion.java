package planbook.daemon.wire;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.TimeoutException;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Problem;
import planbook.models.StoppedException;
import planbook.templates.model.InfeasibleInputException;

/**
 * How a piece of work ended, the same through every door.
 *
 * @param confirmable true when the problems are warnings, and the work would go ahead if confirmed
 */
public record Completion(Status status, List<Problem> problems, boolean confirmable) {
  public static final String OUT_OF_MEMORY =
      "Planbook ran out of memory. Give it more, as with JAVA_OPTS=-Xmx4g. No file was changed.";

  public Completion(Status status, List<Problem> problems) {
    this(status, problems, false);
  }

  /** Work that can fail in each of the ways that have a status. */
  public interface Work {
    void run() throws BadInputException, InfeasibleInputException, IOException, TimeoutException;
  }

  /** Does the work. The trace of a fault of Planbook's own goes to the log. */
  public static Completion of(Work work, PrintWriter log) {
    try {
      work.run();
      return new Completion(Status.OK, List.of());
    } catch (BadInputException e) {
      return new Completion(Status.BAD_INPUT, e.problems());
    } catch (InfeasibleInputException e) {
      return new Completion(Status.INFEASIBLE, e.problems(), e.isConfirmable());
    } catch (IOException | TimeoutException | StoppedException e) {
      return error(String.valueOf(e.getMessage()));
    } catch (OutOfMemoryError e) {
      return error(OUT_OF_MEMORY);
    } catch (RuntimeException | LinkageError e) {
      e.printStackTrace(log);
      log.flush();
      return error("Planbook failed through a fault of its own: " + e + ". No file was changed.");
    }
  }

  public static Completion error(String message) {
    return new Completion(Status.ERROR, List.of(new Problem(null, message)));
  }

  public ObjectNode toJson() {
    return Json.object()
        .put("status", status.word())
        .put("confirmable", confirmable)
        .set("problems", Json.problems(problems));
  }
}
