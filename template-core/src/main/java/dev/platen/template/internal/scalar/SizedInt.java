package dev.platen.template.internal.scalar;

import org.jspecify.annotations.Nullable;

/**
 * An integer whose Go type is not {@code int}. It serves wherever an int does, and only its type's
 * name tells it from one.
 */
public final class SizedInt extends Number {
  private static final long serialVersionUID = 1L;

  private final long value;
  private final boolean isByte;

  private SizedInt(long value, boolean isByte) {
    this.value = value;
    this.isByte = isByte;
  }

  public static SizedInt uint8(byte value) {
    return new SizedInt(value & 0xFF, true);
  }

  public static SizedInt int64(long value) {
    return new SizedInt(value, false);
  }

  /** Returns another number of this type. */
  public SizedInt withValue(long other) {
    return new SizedInt(other, isByte);
  }

  public boolean isByte() {
    return isByte;
  }

  public String typeName() {
    return isByte ? "uint8" : "int64";
  }

  @Override
  public int intValue() {
    return (int) value;
  }

  @Override
  public long longValue() {
    return value;
  }

  @Override
  public float floatValue() {
    return (float) value;
  }

  @Override
  public double doubleValue() {
    return (double) value;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SizedInt that && value == that.value && isByte == that.isByte;
  }

  @Override
  public int hashCode() {
    return Long.hashCode(value);
  }

  @Override
  public String toString() {
    return Long.toString(value);
  }
}
