package org.thalweg.internal.cli;

import java.io.PrintWriter;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.thalweg.internal.formats.Warnings;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A mixin through which a command speaks: results to standard output, the rest to error. */
@Command(sortOptions = false, usageHelpWidth = 100)
final class Terminal implements Warnings {
  private final Set<String> warned = ConcurrentHashMap.newKeySet();

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  PrintWriter out() {
    return commandLine().getOut();
  }

  PrintWriter err() {
    return commandLine().getErr();
  }

  /** Whether someone is watching, so that a line can be redrawn. */
  @SuppressWarnings("SystemConsoleNull") // Only Java 22 to 24 have a console without a terminal.
  boolean isInteractive() {
    return System.console() != null;
  }

  /** Prints a warning, unless the same one was printed before. */
  @Override
  public void warn(String message) {
    if (warned.add(message)) {
      err().println("warning: " + message);
    }
  }

  private CommandLine commandLine() {
    return Objects.requireNonNull(command).commandLine();
  }
}
