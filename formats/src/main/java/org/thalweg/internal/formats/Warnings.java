package org.thalweg.internal.formats;

/** Receives what the user should know although the work goes on. May be called from any thread. */
@FunctionalInterface
public interface Warnings {
  Warnings IGNORE = message -> {};

  void warn(String message);

  /** Tells what is no cause for concern, such as how a file was read. */
  default void note(String message) {}
}
