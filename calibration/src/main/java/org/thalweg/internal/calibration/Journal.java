package org.thalweg.internal.calibration;

import java.util.Optional;
import org.thalweg.internal.formats.folder.OutputFolder;

/** Where a search keeps its checkpoint. */
public abstract class Journal {
  /** The name of the checkpoint in a folder of results. */
  public static final String FILE = "checkpoint.thalweg";

  Journal() {}

  /** Keeps nothing. */
  public static Journal none() {
    return new Journal() {
      @Override
      Optional<Checkpoint> load() {
        return Optional.empty();
      }

      @Override
      void save(Checkpoint checkpoint, boolean mayWait) {}

      @Override
      String place() {
        return "The search";
      }
    };
  }

  /** Keeps the checkpoint in a folder, and resumes from one that is there. */
  public static Journal in(OutputFolder folder) {
    return new CheckpointFile(folder);
  }

  abstract Optional<Checkpoint> load();

  /** A save that {@code mayWait} is followed by another, and can be skipped if it is costly. */
  abstract void save(Checkpoint checkpoint, boolean mayWait);

  abstract String place();
}
