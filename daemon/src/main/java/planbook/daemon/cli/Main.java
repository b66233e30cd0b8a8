package planbook.daemon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import planbook.io.cells.BadInputException;

/** The {@code planbook} command. */
@Command(
    name = "planbook",
    description = "Solves supply-chain plans in Excel workbooks.",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    subcommands = {
      DemoCommand.class,
      NewCommand.class,
      CheckCommand.class,
      SolveCommand.class,
      ServeCommand.class,
      AddinCommand.class,
      DoctorCommand.class
    },
    exitCodeListHeading = "Exit codes:%n",
    exitCodeList = {
      "0:done",
      "1:anything else",
      "2:bad input or usage",
      "3:no feasible plan, or a warning that needs --confirm"
    })
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    // Charset.defaultCharset() follows the locale on Java 17, and JSON must be UTF-8 under any.
    boolean json = List.of(arguments).contains("--json");
    System.exit(
        run(
            new PrintWriter(System.out, true, json ? UTF_8 : Charset.defaultCharset()),
            new PrintWriter(System.err, true, Charset.defaultCharset()),
            arguments));
  }

  static int run(PrintWriter out, PrintWriter err, String... arguments) {
    // A workbook may well be called @plan.xlsx.
    CommandLine line = new CommandLine(new Main()).setOut(out).setErr(err).setExpandAtFiles(false);
    CommandLine.IParameterExceptionHandler usage = line.getParameterExceptionHandler();
    line.setParameterExceptionHandler(
        (ParameterException problem, String[] given) -> {
          if (!List.of(given).contains("--json")) {
            return usage.handleParseException(problem, given);
          }
          return new Reply(out, err, true)
              .after(
                  reply -> {
                    throw new BadInputException(String.valueOf(problem.getMessage()));
                  });
        });
    return line.execute(arguments);
  }

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "Planbook "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }
}
