package org.thalweg.internal.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Starts processes under GNU time, and keeps their files in a folder that is removed at the end.
 */
final class Processes implements AutoCloseable {
  /** The checkout that is measured. */
  static final Path HOME = Path.of(System.getProperty("thalweg.home", ".")).toAbsolutePath();

  static final Path OWN_JDK = Path.of(System.getProperty("java.home"));
  static final String LAUNCHER = HOME.resolve("thalweg").toString();

  private final Path scratch;
  private int files;

  Processes() throws IOException {
    scratch = Files.createTempDirectory("thalweg-benchmark");
  }

  /** A path that nothing has used yet. */
  Path fresh(String name) {
    return scratch.resolve(++files + "-" + name);
  }

  /** Runs a command of Thalweg through its launcher, with a new folder for the results. */
  Usage thalweg(Map<String, String> environment, String command, Path file, String... options) {
    List<String> line = new ArrayList<>(List.of(LAUNCHER, command, file.toString()));
    line.addAll(List.of("--out", fresh("out").toString()));
    line.addAll(List.of(options));
    return run(environment, line);
  }

  /** Runs a command to its end, and throws if it fails. */
  Usage run(Map<String, String> environment, List<String> command) {
    Path figures = fresh("time");
    Path output = fresh("output");
    Path errors = fresh("errors");
    List<String> timed =
        new ArrayList<>(List.of("time", "-f", "%e %U %S %M", "-o", figures.toString()));
    timed.addAll(command);
    ProcessBuilder builder =
        new ProcessBuilder(timed).redirectOutput(output.toFile()).redirectError(errors.toFile());
    builder.environment().putAll(environment);
    try {
      if (builder.start().onExit().join().exitValue() != 0) {
        throw new IllegalStateException(
            String.join(" ", command) + " failed:\n" + Files.readString(errors));
      }
      double[] values =
          Stream.of(Files.readString(figures).strip().split(" ", -1))
              .mapToDouble(Double::parseDouble)
              .toArray();
      return new Usage(
          values[0], values[1] + values[2], values[3] / 1024, Files.readString(output));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot run " + command.get(0) + " under GNU time", e);
    }
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> all = Files.walk(scratch)) {
      for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }
}
