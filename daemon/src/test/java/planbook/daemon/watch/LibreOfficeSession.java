package planbook.daemon.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import planbook.io.testing.Prerequisites;

/** A real LibreOffice that keeps a document open between commands. */
final class LibreOfficeSession implements AutoCloseable {
  /** The system's Python is the one that has LibreOffice's bridge. */
  private static final String PYTHON = "/usr/bin/python3";

  private static final String SCRIPT =
      """
      import sys, time, uno
      from com.sun.star.beans import PropertyValue
      local = uno.getComponentContext()
      resolver = local.ServiceManager.createInstance("com.sun.star.bridge.UnoUrlResolver")
      for attempt in range(600):
          try:
              office = resolver.resolve(f"uno:pipe,name={sys.argv[1]};urp;StarOffice.ServiceManager")
              break
          except Exception:
              time.sleep(0.1)
      desktop = office.createInstance("com.sun.star.frame.Desktop")
      xlsx = (PropertyValue(Name="FilterName", Value="Calc MS Excel 2007 XML"),)
      for line in sys.stdin:
          command, _, argument = line.strip().partition(" ")
          if command == "open": book = desktop.loadComponentFromURL(argument, "_blank", 0, ())
          if command == "save-as": book.storeAsURL(argument, xlsx)
          if command == "save-copy": book.storeToURL(argument, xlsx)
          if command == "save": book.store()
          if command == "horizon": book.Sheets.getByName("Settings").getCellRangeByName("B4").Value = int(argument)
          print("done", flush=True)
      book.close(True)
      """;

  private final Process office;
  private final Process bridge;

  LibreOfficeSession(Path profile) throws IOException, InterruptedException {
    Prerequisites.require(
        Files.isExecutable(Path.of(PYTHON))
            && new ProcessBuilder(PYTHON, "-c", "import uno").start().waitFor() == 0,
        "python3-uno is not installed");
    String pipe = "planbook" + UUID.randomUUID();
    office =
        new ProcessBuilder(
                Prerequisites.program("soffice"),
                "-env:UserInstallation=" + profile.toUri(),
                "--headless",
                "--norestore",
                "--accept=pipe,name=" + pipe + ";urp;")
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    bridge = new ProcessBuilder(PYTHON, "-c", SCRIPT, pipe).redirectErrorStream(true).start();
  }

  void tell(String command, Object argument) throws IOException {
    bridge.outputWriter(UTF_8).append(command + " " + argument + "\n").flush();
    assertThat(bridge.inputReader(UTF_8).readLine()).isEqualTo("done");
  }

  @Override
  public void close() throws IOException {
    bridge.outputWriter(UTF_8).close();
    bridge.onExit().join();
    office.descendants().forEach(ProcessHandle::destroyForcibly);
    office.destroyForcibly().onExit().join();
  }
}
