package org.thalweg.internal.formats.grid;

import java.util.ArrayList;
import java.util.List;

/** Turns the numbers that a file stores into values: unpacks them, and knows the missing ones. */
public final class Encoding {
  /** No quantity here is this large; fill values such as 1e20 are, declared or not. */
  private static final double LARGEST_VALUE = 1e19;

  private final double[] fills;
  private final double scale;
  private final double offset;

  Encoding(List<Double> fills, double scale, double offset) {
    this.fills = fills.stream().mapToDouble(Double::doubleValue).toArray();
    this.scale = scale;
    this.offset = offset;
  }

  static Encoding of(NetcdfVariable variable) {
    Attributes attributes = variable.attributes();
    List<Double> fills = new ArrayList<>(attributes.numbers("_FillValue"));
    if (fills.isEmpty()) {
      fills.add(variable.type().defaultFill);
    }
    fills.addAll(attributes.numbers("missing_value"));
    return new Encoding(
        fills.stream().map(fill -> asStored(fill, variable.type())).toList(),
        attributes.numbers("scale_factor").stream().findFirst().orElse(1.0),
        attributes.numbers("add_offset").stream().findFirst().orElse(0.0));
  }

  /** An attribute need not have the type of its variable. */
  private static double asStored(double fill, NumberType type) {
    return switch (type) {
      case FLOAT32 -> (float) fill;
      case UINT8, UINT16, UINT32 -> fill < 0 ? fill + Math.scalb(1.0, 8 * type.bytes) : fill;
      default -> fill;
    };
  }

  /** The value of a stored number, or NaN if it is missing. */
  public double decode(double stored) {
    for (double fill : fills) {
      if (stored == fill) {
        return Double.NaN;
      }
    }
    if (!(Math.abs(stored) < LARGEST_VALUE)) {
      return Double.NaN;
    }
    return scale == 1 && offset == 0 ? stored : stored * scale + offset;
  }
}
