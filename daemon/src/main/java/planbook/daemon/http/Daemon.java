package planbook.daemon.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.JavalinConfig;
import io.javalin.http.Context;
import io.javalin.router.EndpointNotFound;
import java.io.IOException;
import java.net.BindException;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.eclipse.jetty.server.DetectorConnectionFactory;
import org.eclipse.jetty.server.HttpConfiguration;
import org.eclipse.jetty.server.HttpConnectionFactory;
import org.eclipse.jetty.server.SecureRequestCustomizer;
import org.eclipse.jetty.server.Server;
import org.eclipse.jetty.server.ServerConnector;
import org.eclipse.jetty.server.SslConnectionFactory;
import org.eclipse.jetty.util.ssl.SslContextFactory;
import planbook.daemon.addin.Certificates;
import planbook.daemon.home.Home;
import planbook.daemon.jobs.JobLimits;
import planbook.daemon.jobs.JobService;
import planbook.daemon.jobs.QuoteService;
import planbook.daemon.jobs.RejectedException;
import planbook.daemon.wire.Json;

/** The running daemon: the job service behind one loopback port, for both HTTP and HTTPS. */
public final class Daemon implements AutoCloseable {
  public static final String LOOPBACK = "127.0.0.1";

  private static final long MOST_DISCARDED_BYTES = 1L << 30;

  private final CompletableFuture<JobService> jobs = new CompletableFuture<>();
  private final List<Route> routes = new ArrayList<>();
  private final QuoteService quotes;
  private final Javalin server;
  private final boolean secure;

  /** Port 0 takes any free one. HTTPS is served if the add-in's certificate is there. */
  public Daemon(Home home, int port, JobLimits bounds) throws IOException {
    Guard guard = new Guard(home.token());
    Optional<KeyStore> keys = Certificates.load(home);
    secure = keys.isPresent();
    routes.addAll(new ModelRoutes(() -> home.work(port())).routes());
    routes.addAll(new JobRoutes(jobs::join).routes());
    quotes = new QuoteService(() -> home.work(port()), bounds);
    routes.addAll(new QuoteRoutes(quotes).routes());
    server =
        Javalin.create(
            config -> {
              config.startup.showJavalinBanner = false;
              config.startup.showOldJavalinVersionWarning = false;
              config.startup.startupWatcherEnabled = false;
              config.http.compressionStrategy = CompressionStrategy.NONE;
              config.jetty.addConnector((jetty, http) -> connector(jetty, http, port, keys));
              addRoutes(config, guard);
            });
    listen(port);
    try {
      // Only now, with the port in hand, is it certain that no other daemon uses this folder.
      jobs.complete(new JobService(home.work(port()), bounds));
      String page =
          "<!doctype html><title>Planbook</title><meta http-equiv=\"refresh\" content=\"0;url="
              + address()
              + "/#token="
              + home.token()
              + "\">";
      home.write(home.shortcut(), page.getBytes(UTF_8));
    } catch (IOException e) {
      jobs.completeExceptionally(e);
      close();
      throw e;
    }
  }

  private void listen(int port) throws IOException {
    try {
      server.start();
    } catch (RuntimeException e) {
      if (Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
          .anyMatch(BindException.class::isInstance)) {
        throw new IOException(
            "Port "
                + port
                + " is taken or not allowed. Planbook may be running already: planbook doctor"
                + " tells. Otherwise choose another with --port.",
            e);
      }
      throw e;
    }
  }

  private static ServerConnector connector(
      Server jetty, HttpConfiguration http, int port, Optional<KeyStore> keys) {
    http.addCustomizer(new SecureRequestCustomizer(false));
    HttpConnectionFactory plain = new HttpConnectionFactory(http);
    ServerConnector connector =
        keys.map(
                store -> {
                  SslContextFactory.Server tls = new SslContextFactory.Server();
                  tls.setKeyStore(store);
                  tls.setKeyStorePassword(Certificates.PASSWORD);
                  return new ServerConnector(
                      jetty,
                      new DetectorConnectionFactory(
                          new SslConnectionFactory(tls, plain.getProtocol())),
                      plain);
                })
            .orElseGet(() -> new ServerConnector(jetty, plain));
    connector.setHost(LOOPBACK);
    connector.setPort(port);
    return connector;
  }

  private void addRoutes(JavalinConfig config, Guard guard) {
    config.routes.before(
        request -> {
          request
              .header("X-Content-Type-Options", "nosniff")
              .header("Referrer-Policy", "no-referrer")
              .header("Cache-Control", "no-store");
          request.res().setCharacterEncoding("UTF-8");
          Guard.requireLocal(request);
        });
    for (Route route : routes) {
      config.routes.addHttpHandler(
          route.method(),
          Route.BASE + route.path(),
          request -> {
            guard.requireToken(request);
            route.handler().handle(request);
          });
    }
    config.routes.get("/*", Pages::serve);
    config.routes.head("/*", Pages::serve);
    config.routes.exception(
        RejectedException.class, (refusal, request) -> refuse(request, refusal));
    config.routes.exception(
        EndpointNotFound.class, (missing, request) -> refuse(request, Pages.noSuchRoute()));
    config.routes.exception(
        Exception.class,
        (e, request) -> fail(request, 500, "error", "Planbook could not do this: " + e));
  }

  private static void refuse(Context request, RejectedException refusal) {
    if (refusal.kind() == RejectedException.Kind.QUEUE_FULL) {
      request.header("Retry-After", "2");
    } else if (refusal.kind() == RejectedException.Kind.UNAUTHORIZED) {
      request.header("WWW-Authenticate", "Bearer");
    }
    fail(
        request,
        refusal.kind().status(),
        Json.word(refusal.kind()),
        String.valueOf(refusal.getMessage()));
  }

  /**
   * Reads the rest of the upload after answering: a client that is cut off never sees the answer.
   */
  private static void fail(Context request, int status, String error, String message) {
    byte[] body =
        Json.object().put("error", error).put("message", message).toString().getBytes(UTF_8);
    request.status(status).contentType(Route.JSON).res().setContentLength(body.length);
    try {
      request.res().getOutputStream().write(body);
      request.res().flushBuffer();
      IOUtils.skip(request.req().getInputStream(), MOST_DISCARDED_BYTES);
    } catch (IOException clientLeft) {
      // There is nobody left to tell.
    }
  }

  List<Route> routes() {
    return routes;
  }

  public int port() {
    return server.port();
  }

  public String address() {
    return "http://" + LOOPBACK + ":" + port();
  }

  public boolean servesHttps() {
    return secure;
  }

  public JobService jobs() {
    return jobs.join();
  }

  @Override
  public void close() {
    quotes.close();
    if (!jobs.isCompletedExceptionally()) {
      jobs().close();
    }
    server.stop();
  }
}
