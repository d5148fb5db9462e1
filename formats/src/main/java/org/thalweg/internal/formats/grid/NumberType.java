package org.thalweg.internal.formats.grid;

import java.nio.ByteBuffer;

/** How a file stores a number. */
enum NumberType {
  INT8(1, Double.NaN),
  UINT8(1, Double.NaN),
  INT16(2, -32767),
  UINT16(2, 65535),
  INT32(4, -2147483647),
  UINT32(4, 4294967295.0),
  INT64(8, -0x1p63),
  UINT64(8, 0x1p64),
  FLOAT32(4, 0x1.ep122),
  FLOAT64(8, 0x1.ep122);

  final int bytes;

  /** What NetCDF puts where nothing was written, unless the variable names a fill value. */
  final double defaultFill;

  NumberType(int bytes, double defaultFill) {
    this.bytes = bytes;
    this.defaultFill = defaultFill;
  }

  static NumberType integer(int bytes, boolean signed) {
    return switch (bytes) {
      case 1 -> signed ? INT8 : UINT8;
      case 2 -> signed ? INT16 : UINT16;
      case 4 -> signed ? INT32 : UINT32;
      default -> signed ? INT64 : UINT64;
    };
  }

  /** Decodes {@code count} numbers, from number {@code first} of the buffer on. */
  void decode(ByteBuffer buffer, int first, double[] into, int at, int count) {
    if (this == FLOAT32) {
      for (int index = 0; index < count; index++) {
        into[at + index] = buffer.getFloat(4 * (first + index));
      }
    } else {
      for (int index = 0; index < count; index++) {
        into[at + index] = get(buffer, bytes * (first + index));
      }
    }
  }

  private double get(ByteBuffer buffer, int offset) {
    return switch (this) {
      case INT8 -> buffer.get(offset);
      case UINT8 -> Byte.toUnsignedInt(buffer.get(offset));
      case INT16 -> buffer.getShort(offset);
      case UINT16 -> Short.toUnsignedInt(buffer.getShort(offset));
      case INT32 -> buffer.getInt(offset);
      case UINT32 -> (double) Integer.toUnsignedLong(buffer.getInt(offset));
      case INT64 -> (double) buffer.getLong(offset);
      case UINT64 -> (double) buffer.getLong(offset) + (buffer.getLong(offset) < 0 ? 0x1p64 : 0);
      case FLOAT32 -> buffer.getFloat(offset);
      case FLOAT64 -> buffer.getDouble(offset);
    };
  }
}
