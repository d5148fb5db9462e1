package org.thalweg.internal.model.lanes;

/**
 * Finds the classes that use the Vector API, which can be loaded only if the JVM has its module.
 */
public final class VectorUnit {
  private static final boolean PRESENT =
      ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

  /**
   * Fewer cell-days than this are done, column by column, before the JIT has compiled the loops.
   */
  private static final long LEAST_WORK = 2_000_000;

  /** Whether this JVM has paid for that compilation already. It has no bearing on any result. */
  private static volatile boolean warm = PRESENT && Boolean.getBoolean("thalweg.alwaysVectors");

  private VectorUnit() {}

  /** Whether a job of this many cell-days, over all its members, ends sooner with vectors. */
  public static boolean pays(long cellDays) {
    if (PRESENT && cellDays >= LEAST_WORK) {
      warm = true;
    }
    return warm;
  }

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
