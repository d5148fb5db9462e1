package org.thalweg.internal.formats.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
  @TempDir Path folder;

  private Path file(String text, String encoding) throws IOException {
    return Files.write(folder.resolve("text"), text.getBytes(encoding));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, false",
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "UTF-16BE, false",
    "UTF-32LE, true",
    "windows-1252, false"
  })
  void everyUsualEncodingAndLineEndGivesTheSameLines(String encoding, boolean mark)
      throws IOException {
    Path file = file((mark ? "\uFEFF" : "") + "K\u00f6ln\r\nm\u00b3/s\r\u20ac\n", encoding);
    assertThat(TextFile.lines(file)).containsExactly("K\u00f6ln", "m\u00b3/s", "\u20ac");
  }

  @Test
  void aStrayByteDoesNotSpoilTheRestOfUtf8() throws IOException {
    Path file = file("K\u00c3\u00b6ln\n\u00b0C", "ISO-8859-1");
    assertThat(TextFile.lines(file)).containsExactly("K\u00f6ln", "\u00b0C");
  }

  @Test
  void whatIsNoTextOrTooLargeIsRefused() throws IOException {
    Path file = file("x".repeat(TextFile.MAX_LINE_LENGTH + 1), "UTF-8");
    assertThatThrownBy(() -> TextFile.lines(file))
        .hasMessageContaining("line 1: the line is longer");
    assertThatThrownBy(() -> TextFile.lines(file, StandardCharsets.UTF_8, 1 << 20))
        .hasMessageContaining("limit of 1 MiB");
    assertThatThrownBy(() -> TextFile.lines(file("binary\0data", "UTF-8")))
        .hasMessageContaining("not a text file");
    assertThatThrownBy(() -> TextFile.lines(folder)).hasMessageContaining("is a folder");
  }

  @Test
  void aMissingFileGetsASimilarName() throws IOException {
    file("", "UTF-8");
    assertThatThrownBy(() -> TextFile.lines(folder.resolve("txet")))
        .hasMessageContaining("a similar name there is text");
  }

  @Test
  void patternsMatchInOrderOfNameAndInAnyCaseIfNeedBe() throws IOException {
    Path meteo = Files.createDirectory(folder.resolve("[meteo]"));
    Path second = Files.createFile(meteo.resolve("pr_2002.nc"));
    Path first = Files.createFile(meteo.resolve("pr_2001.nc"));
    Files.createFile(meteo.resolve("._pr_2001.nc"));
    assertThat(FileNames.glob(meteo.resolve("*pr_200[12].nc"))).containsExactly(first, second);
    assertThat(FileNames.glob(meteo.resolve("PR_*2.NC"))).containsExactly(second);
  }
}
