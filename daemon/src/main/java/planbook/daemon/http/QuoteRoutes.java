package planbook.daemon.http;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import planbook.daemon.jobs.QuoteService;
import planbook.daemon.jobs.RejectedException;
import planbook.daemon.jobs.Upload;

/** Enquiries, which are answered in the request itself. */
final class QuoteRoutes {
  private final QuoteService quotes;

  QuoteRoutes(QuoteService quotes) {
    this.quotes = quotes;
  }

  List<Route> routes() {
    return List.of(new Route(HandlerType.POST, "/quotes", this::quote));
  }

  private void quote(Context request) throws RejectedException, IOException {
    Map<String, String> values = JobRoutes.overrides(request);
    String task = request.queryParam("task");
    String input = request.queryParam("input");
    Upload upload =
        new Upload(request.req().getInputStream(), request.req().getContentLengthLong());
    if (input != null && upload.content().read() >= 0) {
      throw new RejectedException(
          RejectedException.Kind.BAD_REQUEST, "Send the input or name it, not both.");
    }
    ObjectNode quote =
        input == null
            ? quotes.ask(upload, JobRoutes.sendsCells(request), task, values)
            : quotes.ask(input, task, values);
    request.contentType(Route.JSON).result(quote.toString());
  }
}
