package org.thalweg.internal.formats.folder;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.thalweg.internal.formats.InputException;

/** Keeps a second process out of a folder. The system lifts the lock however a process ends. */
public final class FolderLock implements AutoCloseable {
  private static final String FILE = ".lock";

  /** Closing a second channel to a file would lift this process's own lock on it. */
  private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Locks a folder, or refuses if it is in use. */
  public static FolderLock on(OutputFolder folder) {
    Path file = folder.resolve(FILE);
    if (!HELD.add(file)) {
      throw busy(folder);
    }
    FolderLock lock;
    try {
      lock =
          new FolderLock(
              file, FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
    } catch (IOException e) {
      HELD.remove(file);
      throw new UncheckedIOException("Cannot write " + file, e);
    }
    if (lock.isTakenByAnother()) {
      lock.close();
      throw busy(folder);
    }
    return lock;
  }

  private boolean isTakenByAnother() {
    try {
      return channel.tryLock() == null;
    } catch (IOException unsupported) {
      return false; // Some cluster file systems have no locks, and must still serve.
    }
  }

  private static InputException busy(OutputFolder folder) {
    return new InputException(
        folder.path().toString(),
        "another process is working in this folder",
        "Wait for it to end, or choose another folder with --out.");
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot unlock " + file, e);
    } finally {
      HELD.remove(file);
    }
  }
}
