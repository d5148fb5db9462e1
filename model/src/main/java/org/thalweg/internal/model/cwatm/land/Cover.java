package org.thalweg.internal.model.cwatm.land;

import java.util.List;

/** The six land covers, in CWatM's order. */
public enum Cover {
  FOREST("forest", 0),
  GRASSLAND("grassland", 1),
  PADDY("irrPaddy", 2),
  NON_PADDY("irrNonPaddy", 3),
  SEALED("sealed", 4),
  WATER("water", 5);

  public static final List<Cover> ALL = List.of(values());
  public static final List<Cover> WITH_SOIL = ALL.subList(0, 4);

  private final String label;
  private final int index;

  Cover(String label, int index) {
    this.label = label;
    this.index = index;
  }

  /** The name in keys and files. */
  public String label() {
    return label;
  }

  public int index() {
    return index;
  }

  /** The cover's own key or store, such as {@code forest_arnoBeta}. */
  String key(String suffix) {
    return label + "_" + suffix;
  }

  /** The cover's part of a variable, such as {@code w2[1]}. */
  public String variable(String name) {
    return name + "[" + index + "]";
  }

  boolean isIrrigated() {
    return this == PADDY || this == NON_PADDY;
  }
}
