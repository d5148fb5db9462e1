package org.thalweg.internal.calibration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.thalweg.internal.formats.folder.OutputFolder;
import org.thalweg.internal.formats.text.FileNames;

/** A checkpoint in a folder, replaced atomically after each generation. */
final class CheckpointFile extends Journal {
  /** Above this size, saves are spaced out so that they take a twentieth of the time at most. */
  private static final int LARGE_BYTES = 1 << 20;

  private static final int PAUSE_PER_SAVE = 20;

  private final OutputFolder folder;
  private int savedRuns = -1;
  private long nextSave = System.nanoTime();

  CheckpointFile(OutputFolder folder) {
    this.folder = folder;
  }

  @Override
  Optional<Checkpoint> load() {
    Path file = folder.resolve(FILE);
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try {
      if (Files.size(file) > Math.min(Integer.MAX_VALUE, Runtime.getRuntime().maxMemory()) / 2) {
        throw new IOException("it does not fit in memory");
      }
      Checkpoint checkpoint = CheckpointFormat.decode(Files.readAllBytes(file), place());
      savedRuns = checkpoint.runs().size();
      return Optional.of(checkpoint);
    } catch (IOException e) {
      throw FileNames.unreadable(file, e);
    }
  }

  @Override
  void save(Checkpoint checkpoint, boolean mayWait) {
    long start = System.nanoTime();
    if (checkpoint.runs().size() == savedRuns || (mayWait && start - nextSave < 0)) {
      return;
    }
    byte[] content = CheckpointFormat.encode(checkpoint);
    folder.write(FILE, file -> Files.write(file, content));
    savedRuns = checkpoint.runs().size();
    if (content.length > LARGE_BYTES) {
      nextSave = start + PAUSE_PER_SAVE * (System.nanoTime() - start);
    }
  }

  @Override
  String place() {
    return folder.resolve(FILE).toString();
  }
}
