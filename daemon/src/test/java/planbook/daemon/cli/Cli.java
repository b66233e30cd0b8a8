package planbook.daemon.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;
import java.util.List;
import planbook.io.testing.Processes;

/** One run of the command line, in this process. */
record Cli(int exitCode, String out, String err) {
  static Cli run(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int code =
        Main.run(
            new PrintWriter(out, true),
            new PrintWriter(err, true),
            Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Cli(code, out.toString(), err.toString());
  }

  static Cli succeed(Object... arguments) {
    Cli run = run(arguments);
    assertThat(run.exitCode).as(run.out + run.err).isZero();
    return run;
  }

  /** A command that runs the command line in a new JVM. */
  static ProcessBuilder process(List<String> javaOptions, Object... arguments) {
    return Processes.java(javaOptions, Main.class, arguments);
  }

  JsonNode json() throws IOException {
    return new ObjectMapper().readTree(out);
  }
}
