package org.thalweg.internal.report;

import java.nio.file.Path;
import org.thalweg.internal.formats.folder.OutputFolder;

/** The report of a calibration, chain, regionalisation or analysis. It needs no other file. */
public final class Report {
  public static final String FILE = "report.html";

  private Report() {}

  /** Writes the report of a folder of results into that folder, and returns its path. */
  public static Path write(Path results) {
    return write(results, results);
  }

  /** Writes the report into another folder, over any report that is there. */
  public static Path write(Path results, Path destination) {
    String page = new Page(Result.read(results)).html();
    OutputFolder folder = OutputFolder.at(destination);
    folder.writeText(FILE, page);
    return folder.resolve(FILE);
  }
}
