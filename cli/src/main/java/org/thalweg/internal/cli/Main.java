package org.thalweg.internal.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import org.thalweg.internal.formats.Version;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The {@code thalweg} command. */
@Command(
    name = "thalweg",
    description = "A calibration workbench for large-scale hydrological models.",
    versionProvider = Main.Release.class,
    synopsisSubcommandLabel = "COMMAND",
    footer = {
      "",
      "'thalweg COMMAND --help' explains a command.",
      "Exit status: 0 on success, 2 for bad input or usage, 1 otherwise."
    },
    subcommands = {
      // One a line, in the order that --help lists them.
      DemoCommand.class,
      CalibrateCommand.class,
      ChainCommand.class,
      RegionaliseCommand.class,
      JoinCommand.class,
      CutCommand.class,
      EvaluateCommand.class,
      SensitivityCommand.class,
      UncertaintyCommand.class,
      ReportCommand.class,
      ScoreCommand.class,
      ObservedCommand.class,
      RunCommand.class,
      IndicatorsCommand.class,
      CheckCommand.class,
      VariablesCommand.class,
    })
public final class Main implements Runnable {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      order = Integer.MAX_VALUE,
      description = "Show this help.")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      description = "Show the version.")
  boolean version;

  private Main() {}

  @Override
  public void run() {
    throw new ParameterException(new CommandLine(this), "name a command");
  }

  public static void main(String[] arguments) {
    PrintWriter out = new PrintWriter(System.out, false, StandardCharsets.UTF_8);
    PrintWriter err = new PrintWriter(System.err, true, StandardCharsets.UTF_8);
    System.exit(execute(out, err, arguments));
  }

  /** Runs a command line and returns its exit status. */
  static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    Failures failures = new Failures(err);
    try {
      return new CommandLine(new Main())
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .setParameterExceptionHandler((fault, given) -> failures.usage(fault))
          .setExecutionExceptionHandler((fault, command, parsed) -> failures.report(fault))
          .execute(arguments);
    } catch (OutOfMemoryError fault) {
      return failures.report(fault);
    } finally {
      out.flush();
      err.flush();
    }
  }

  static final class Release implements IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"thalweg " + Version.number()};
    }
  }
}
