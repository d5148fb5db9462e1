package org.thalweg.internal.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.thalweg.internal.formats.folder.OutputFolder;
import org.thalweg.internal.model.synthetic.SyntheticBasin;

/** Where the demo writes. A note in it tells a later demo that it may replace what it finds. */
final class DemoFolder {
  private static final String BASIN = "basin";
  private static final String CALIBRATION = "calibration";
  private static final String CHAIN = "chain";
  private static final String NOTE = "thalweg-demo.txt";

  private final OutputFolder folder;
  private final boolean replaceable;

  DemoFolder(Path path, boolean force) {
    folder = OutputFolder.at(path);
    replaceable = force || Files.exists(folder.resolve(NOTE));
  }

  Path basin() {
    return folder.resolve(BASIN);
  }

  Path calibration() {
    return folder.resolve(CALIBRATION);
  }

  Path chain() {
    return folder.resolve(CHAIN);
  }

  void generate(SyntheticBasin recipe) {
    OutputFolder.claim(folder.path(), List.of(BASIN, CALIBRATION, CHAIN), replaceable);
    folder.writeText(
        NOTE,
        "All here is synthetic. 'thalweg demo' wrote it, and replaces it when it runs again.\n");
    recipe.write(basin());
  }
}
