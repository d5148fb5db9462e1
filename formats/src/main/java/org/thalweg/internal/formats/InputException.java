package org.thalweg.internal.formats;

/** A fault in what the user supplied. Commands print its message and exit with status 2. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /**
   * Describes the fault.
   *
   * @param place the file, and the line or key in it
   * @param cause what is wrong, without a final full stop
   * @param remedy what to do about it, as a sentence
   */
  public InputException(String place, String cause, String remedy) {
    super(place + ": " + cause + ". " + remedy);
  }

  private InputException(String message, InputException cause) {
    super(message, cause);
  }

  /** This fault, with the setting that led to the faulty file in front. */
  public InputException namedBy(String place) {
    return new InputException(place + ": " + getMessage(), this);
  }
}
