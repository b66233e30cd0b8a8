package planbook.daemon.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;
import planbook.daemon.home.Home;
import planbook.daemon.http.Daemon;
import planbook.daemon.jobs.JobLimits;
import planbook.daemon.watch.FolderWatch;

@Command(
    name = "serve",
    description =
        "Runs the local daemon, for the Excel pane, the browser page and a watched folder.")
final class ServeCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Mixin private PortOption port = new PortOption();

  @Mixin private WatchOption watch = new WatchOption();

  @Override
  public Integer call() {
    return Reply.of(command, false)
        .after(
            reply -> {
              Home home = Home.ofUser();
              Optional<Path> watched = watch.folder();
              Daemon daemon = new Daemon(home, port.in(home, 0), JobLimits.usual());
              Optional<FolderWatch> watcher =
                  watched.map(folder -> new FolderWatch(folder, daemon.jobs(), reply::say));
              Runtime.getRuntime()
                  .addShutdownHook(
                      new Thread(
                          () -> {
                            watcher.ifPresent(FolderWatch::close);
                            daemon.close();
                          }));
              reply.say(
                  "Planbook is running at "
                      + daemon.address()
                      + (daemon.servesHttps() ? ", and over HTTPS for Excel." : "."));
              reply.say("To use it in a browser, open " + home.shortcut().toUri());
              watched.ifPresent(folder -> reply.say("Watching " + folder));
              reply.say("Ctrl-C ends it.");
              new CompletableFuture<Void>().join();
            });
  }
}
