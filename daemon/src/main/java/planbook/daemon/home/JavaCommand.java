package planbook.daemon.home;

import java.io.File;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** Command lines that start Planbook's own classes on the Java that runs this one. */
public final class JavaCommand {
  private JavaCommand() {}

  /** The program is {@code java}, or on Windows {@code javaw} for no console window. */
  public static List<String> of(
      String program, List<String> options, String mainClass, String... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", program).toString());
    command.addAll(options);
    command.add("-cp");
    command.add(
        Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator, -1))
            .map(entry -> Path.of(entry).toAbsolutePath().toString())
            .collect(Collectors.joining(File.pathSeparator)));
    command.add(mainClass);
    command.addAll(List.of(arguments));
    return command;
  }

  /** This JVM's options for the JIT compiler, which the launcher sets and a child needs as much. */
  public static List<String> compilerOptions() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(
            option ->
                option.matches(
                    "-XX:([+-]UnlockDiagnosticVMOptions|[+-]DisplayVMOutput.*|CompilerDirectivesFile=.*|CompileCommand=.*)"))
        .toList();
  }
}
