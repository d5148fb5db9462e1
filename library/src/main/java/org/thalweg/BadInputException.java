package org.thalweg;

import java.util.function.Supplier;
import org.thalweg.internal.formats.InputException;

/** A fault in a file or a setting. The message names the place, the cause and a remedy. */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private BadInputException(InputException fault) {
    super(fault.getMessage(), fault);
  }

  /** Does some work, and turns the internal kind of this fault into the public one. */
  static <T> T translating(Supplier<T> work) {
    try {
      return work.get();
    } catch (RuntimeException fault) {
      for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
        if (cause instanceof InputException input) {
          throw new BadInputException(input);
        }
      }
      throw fault;
    }
  }
}
