package dev.zonelens.ir;

/** The machine types of variables. A boolean is 0 or 1. */
public enum IntType {
  BOOLEAN(1, 0, 1),
  BYTE(8, Byte.MIN_VALUE, Byte.MAX_VALUE),
  SHORT(16, Short.MIN_VALUE, Short.MAX_VALUE),
  CHAR(16, Character.MIN_VALUE, Character.MAX_VALUE),
  /** The length of an array or string: an int that is never negative. */
  LENGTH(32, 0, Integer.MAX_VALUE),
  INT(32, Integer.MIN_VALUE, Integer.MAX_VALUE),
  LONG(64, Long.MIN_VALUE, Long.MAX_VALUE);

  private final int bits;
  private final long min;
  private final long max;

  IntType(int bits, long min, long max) {
    this.bits = bits;
    this.min = min;
    this.max = max;
  }

  public int bits() {
    return bits;
  }

  public long min() {
    return min;
  }

  public long max() {
    return max;
  }

  /** The type in which Java computes with a value of this one. */
  public IntType promoted() {
    return this == LONG ? LONG : INT;
  }

  /** What a cast to this type leaves of a value. */
  public long wrap(long value) {
    return switch (this) {
      case BYTE -> (byte) value;
      case SHORT -> (short) value;
      case CHAR -> (char) value;
      case BOOLEAN, LENGTH, INT -> (int) value;
      case LONG -> value;
    };
  }
}
