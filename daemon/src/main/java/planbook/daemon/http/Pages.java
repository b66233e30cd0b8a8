package planbook.daemon.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.javalin.http.Context;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import planbook.daemon.jobs.RejectedException;

/** The open routes: the interface's files, from the jar. They hold no secret. */
final class Pages {
  private static final String OFFICE =
      "<script src=\"https://appsforoffice.microsoft.com/lib/1/hosted/office.js\"></script>";
  private static final String CHART_LIBRARY =
      "/META-INF/resources/webjars/chart.js/4.4.1/dist/chart.umd.js";
  private static final Pattern FILE = Pattern.compile("(?:/[a-z0-9-]+)+\\.(js|css|png|json)");
  private static final Map<String, String> TYPES =
      Map.of(
          "js",
          "text/javascript; charset=utf-8",
          "css",
          "text/css; charset=utf-8",
          "png",
          "image/png",
          "json",
          Route.JSON);

  private Pages() {}

  static void serve(Context request) throws RejectedException, IOException {
    String path = request.path();
    Matcher file = FILE.matcher(path);
    request.header("Cache-Control", "no-cache");
    if (path.equals("/")) {
      request.header("Content-Security-Policy", "default-src 'self'; frame-ancestors 'none'");
      page(request, "");
    } else if (path.equals("/pane")) {
      // Office frames the pane on the web, and its library loads further scripts as it sees fit.
      page(request, OFFICE);
    } else if (file.matches()) {
      byte[] content =
          resource(path.equals("/chart-library.js") ? CHART_LIBRARY : "/planbook/web" + path);
      if (file.group(1).equals("png")) {
        // Office shows a ribbon icon only if it may cache it.
        request.header("Cache-Control", "max-age=604800");
      }
      request.contentType(requireNonNull(TYPES.get(file.group(1)))).result(content);
    } else {
      throw noSuchRoute();
    }
  }

  private static void page(Context request, String head) throws RejectedException, IOException {
    String html = new String(resource("/planbook/web/index.html"), UTF_8);
    request
        .contentType("text/html; charset=utf-8")
        .result(html.replace("<!-- Office -->", head).getBytes(UTF_8));
  }

  private static byte[] resource(String name) throws RejectedException, IOException {
    try (InputStream in = Pages.class.getResourceAsStream(name)) {
      if (in == null) {
        throw noSuchRoute();
      }
      return in.readAllBytes();
    }
  }

  static RejectedException noSuchRoute() {
    return new RejectedException(
        RejectedException.Kind.NOT_FOUND, "There is no such route; see /openapi.json.");
  }
}
