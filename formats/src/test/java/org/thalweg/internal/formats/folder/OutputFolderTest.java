package org.thalweg.internal.formats.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.thalweg.internal.formats.InputException;

class OutputFolderTest {
  @TempDir Path directory;

  @Test
  void keepsEarlierResultsUnlessForced() {
    List<String> results = List.of("a.csv");
    OutputFolder.claim(directory, results, false).writeText("a.csv", "first");
    assertThatThrownBy(() -> OutputFolder.claim(directory, results, false))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("a.csv", "--force");
    OutputFolder.claim(directory, results, true).writeText("a.csv", "second");
    assertThat(directory.resolve("a.csv")).hasContent("second");
  }

  @Test
  void aFailedWriteLeavesTheOldFileAndNothingElse() {
    OutputFolder folder = OutputFolder.at(directory);
    folder.writeText("a.csv", "whole");
    OutputFolder.Content failing =
        file -> {
          Files.writeString(file, "ha");
          throw new IOException("No space left on device");
        };
    assertThatThrownBy(() -> folder.write("a.csv", failing))
        .isInstanceOf(UncheckedIOException.class);
    assertThat(directory.resolve("a.csv")).hasContent("whole");
    assertThat(directory.toFile().list()).containsExactly("a.csv");
  }
}
