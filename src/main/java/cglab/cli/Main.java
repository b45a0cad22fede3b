package cglab.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code cglab} command. */
@Command(
    name = "cglab",
    description = "Nonlinear conjugate gradient methods: solvers, benchmarks and notebooks.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    subcommands = {
      LabCommand.class,
      NotebooksCommand.class,
      InstallKernelCommand.class,
      ListCommand.class,
      SolveCommand.class,
      BenchCommand.class,
      ReproduceCommand.class,
      ProfileCommand.class
    })
public final class Main {
  private Main() {}

  /** Runs one command and exits with its code. */
  public static void main(String[] args) {
    System.exit(commandLine().execute(args));
  }

  /** The command tree. Bad input ends with its message and exit code 2. */
  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(
            (e, command, parsed) -> {
              if (e instanceof IllegalArgumentException
                  || e instanceof IOException
                  || e instanceof UncheckedIOException) {
                command.getErr().println("cglab: " + e.getMessage());
                return 2;
              }
              throw e;
            });
  }
}
