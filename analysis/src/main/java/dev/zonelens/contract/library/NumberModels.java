package dev.zonelens.contract.library;

/** The JDK's numbers, dates and other small facts. */
final class NumberModels {
  static final String TABLE =
      """
      java.lang.Math java.lang.StrictMath
        min(long, long) MIN
        max(long, long) MAX
        abs(long) ABS
        floorDiv(long, long) FLOOR_DIVIDE division requires b != 0
        floorMod(long, long) FLOOR_MOD division requires b != 0
        addExact(int, int): r = a + b
        subtractExact(int, int): r = a - b
        incrementExact(int): r = a + 1
        decrementExact(int): r = a - 1
        negateExact(int): r = 0 - a
        absExact(int): r >= 0, r >= a
        multiplyExact(long, long) MULTIPLY exact
        toIntExact(long): r = a
        clamp(long, int, int): r >= b!, r <= c!
        log10(int) truncated: r <= 9! if a >= 1 then r >= 0!
        log10(long) truncated: r <= 18! if a >= 1 then r >= 0!
        sqrt(int) truncated: r >= 0, r <= 46340 if a >= 1 then r >= 1, r <= a

      java.lang.Integer
        min(int, int) MIN
        max(int, int) MAX
        intValue(): r = this
        valueOf(int): r = a
        parseInt valueOf decode parseUnsignedInt(String) data
        parseInt valueOf parseUnsignedInt(String, int) data
        bitCount(int): r >= 0, r <= 32
        numberOfLeadingZeros numberOfTrailingZeros(int):
          r >= 0, r <= 32! if a = 0 then r = 32 else r <= 31
        highestOneBit lowestOneBit(int): if a > 0 then r >= 1, r <= a
        signum(int): r >= -1, r <= 1
        toString toHexString toBinaryString toOctalString(int): r >= 1, r <= 32

      java.lang.Long
        min(long, long) MIN
        max(long, long) MAX
        longValue(): r = this
        valueOf(long): r = a
        parseLong valueOf decode(String) data
        parseLong valueOf(String, int) data
        bitCount(long): r >= 0, r <= 64
        numberOfLeadingZeros numberOfTrailingZeros(long):
          r >= 0, r <= 64! if a = 0 then r = 64 else r <= 63
        signum(long): r >= -1, r <= 1
        toString toHexString toBinaryString toOctalString(long): r >= 1, r <= 64

      java.lang.Short
        parseShort valueOf(String) data
        toUnsignedInt(int): r >= 0!, r <= 65535!

      java.lang.Byte
        parseByte valueOf(String) data
        toUnsignedInt(int): r >= 0!, r <= 255!

      java.lang.Character
        charValue(): r = this
        charCount(int): r >= 1, r <= 2
        digit(int, int): r >= -1!, r <= 35 if r >= 0 then r < b else r = -1
        toChars(int): r >= 1, r <= 2 if a >= 65536 then r = 2 else r = 1

      java.lang.Object
        hashCode() data

      java.lang.Enum
        ordinal() reads: r >= 0
        name() reads: r > 0

      java.util.Objects
        requireNonNull(array) reads view: r = a
        requireNonNull(array, String) reads view: r = a
        requireNonNull(String) reads view: r = a
        requireNonNull(String, String) reads view: r = a
        requireNonNull(Collection) reads view: r = a
        requireNonNull(Collection, String) reads view: r = a
        requireNonNull(any) reads view
        requireNonNull(any, String) reads view
        checkIndex(int, int): r = a, a >= 0, a < b
        checkFromToIndex(int, int, int): r = a, a >= 0, a <= b, b <= c
        checkFromIndexSize(int, int, int): r = a, a >= 0, b >= 0, a + b <= c
        hashCode(any) data

      java.util.Random java.util.SplittableRandom java.util.random.RandomGenerator
        nextInt nextLong() data
        nextInt(int) argument requires a > 0: r >= 0!, r < a!
        nextInt(int, int) argument requires a < b: r >= a!, r < b!

      java.util.Calendar
        get(int): if a = 7 then r >= 1!, r <= 7!

      java.time.LocalDate java.time.LocalDateTime java.time.ZonedDateTime java.time.OffsetDateTime
        getMonthValue() reads: r >= 1!, r <= 12!
        getDayOfMonth() reads: r >= 1!, r <= 31!
        getDayOfYear() reads: r >= 1!, r <= 366!

      java.time.LocalTime java.time.LocalDateTime java.time.ZonedDateTime java.time.OffsetDateTime
        getHour() reads: r >= 0!, r <= 23!
        getMinute getSecond() reads: r >= 0!, r <= 59!

      java.time.DayOfWeek
        getValue() reads: r >= 1!, r <= 7!

      java.time.Month
        getValue() reads: r >= 1!, r <= 12!
      java.lang.System java.lang.Runtime
        exit(int): never
      java.lang.System
        identityHashCode(any) reads
      java.lang.Runtime
        halt(int): never
        availableProcessors(): r > 0
      java.math.BigInteger
        toByteArray(): r > 0
        bitLength bitCount(): r >= 0
        signum(): r >= -1, r <= 1
      java.net.InetAddress
        getAddress(): r >= 4, r <= 16
      """;

  private NumberModels() {}
}
