package org.thalweg.internal.model.lanes;

/**
 * Finds the classes that use the Vector API, which can be loaded only if the JVM has its module.
 */
public final class VectorUnit {
  private static final boolean PRESENT =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

  private VectorUnit() {}

  public static boolean isPresent() {
    return PRESENT;
  }

  /** An instance of the named subclass in the package of {@code type}, or else {@code plain}. */
  public static <T> T load(Class<T> type, String subclass, T plain) {
    if (!PRESENT) {
      return plain;
    }
    try {
      return Class.forName(type.getPackageName() + "." + subclass, true, type.getClassLoader())
          .asSubclass(type)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The build lacks the class " + subclass, e);
    }
  }
}
