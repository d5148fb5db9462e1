package org.thalweg.internal.benchmarks;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** {@code benchmarks/run}. */
@Command(
    name = "benchmarks/run",
    header = "Measure Thalweg. Each command prints Markdown tables.",
    subcommands = {
      TargetsCommand.class,
      StartsCommand.class,
      KernelsCommand.class,
      ProfileCommand.class,
      ParallelismCommand.class
    })
public final class Main {
  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private Main() {}

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Main()).setCaseInsensitiveEnumValuesAllowed(true).execute(arguments));
  }
}
