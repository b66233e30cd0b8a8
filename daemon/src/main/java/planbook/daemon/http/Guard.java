package planbook.daemon.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.http.Context;
import java.security.MessageDigest;
import java.util.Locale;
import java.util.Objects;
import planbook.daemon.jobs.RejectedException;

/** Keeps out other users of this machine, and the web pages that this user visits. */
final class Guard {
  private static final String SCHEME = "Bearer ";

  private final byte[] token;

  Guard(String token) {
    this.token = token.getBytes(UTF_8);
  }

  /** For every route. A foreign Host is how a page that rebinds its name to this machine shows. */
  static void requireLocal(Context request) throws RejectedException {
    int port = request.req().getLocalPort();
    String host = Objects.requireNonNullElse(request.header("Host"), "").toLowerCase(Locale.ROOT);
    if (!host.equals("localhost:" + port) && !host.equals("127.0.0.1:" + port)) {
      throw new RejectedException(
          RejectedException.Kind.FORBIDDEN,
          "Planbook answers only to the Host localhost:" + port + " or 127.0.0.1:" + port + ".");
    }
    String origin = request.header("Origin");
    if (origin != null && !origin.equals(request.req().getScheme() + "://" + host)) {
      throw new RejectedException(
          RejectedException.Kind.FORBIDDEN,
          "Planbook takes no requests from another Origin than its own page.");
    }
  }

  void requireToken(Context request) throws RejectedException {
    String header = request.header("Authorization");
    if (header == null || !header.regionMatches(true, 0, SCHEME, 0, SCHEME.length())) {
      throw new RejectedException(
          RejectedException.Kind.UNAUTHORIZED,
          "The token is missing. Send the content of the file token in Planbook's folder as"
              + " Authorization: Bearer TOKEN.");
    }
    if (!MessageDigest.isEqual(token, header.substring(SCHEME.length()).strip().getBytes(UTF_8))) {
      throw new RejectedException(
          RejectedException.Kind.UNAUTHORIZED,
          "The token is wrong. Use the one in the file token in Planbook's folder.");
    }
  }
}
