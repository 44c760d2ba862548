package dev.zonelens.java.jdk;

/**
 * The models. Under a line of classes, each entry has method names, parameters, then traits or an
 * operator, and after a colon the {@link Clause clauses} that hold on a normal return. The first
 * entry that fits a call is used. A test runs every entry against the real method.
 */
final class ModelTable {
  static final String TEXT =
      """
      java.lang.Math java.lang.StrictMath
        min(long, long) MIN
        max(long, long) MAX
        abs(long) ABS
        floorDiv(long, long) FLOOR_DIVIDE
        floorMod(long, long) FLOOR_MOD
        addExact(int, int): r = a + b
        subtractExact(int, int): r = a - b
        incrementExact(int): r = a + 1
        decrementExact(int): r = a - 1
        negateExact(int): r = 0 - a
        absExact(int): r >= 0, r >= a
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

      java.lang.String
        length(): r = this
        isEmpty(): if r = 1 then this = 0 else this > 0
        isBlank(): if r = 0 then this > 0
        charAt(int) data
        codePointAt(int): r >= 0, r <= 1114111, a >= 0, a < this
        equals equalsIgnoreCase(String): if r = 1 then this = a
        startsWith endsWith contains(String): if r = 1 then this >= a
        startsWith(String, int): if r = 1 then b >= 0, this >= a + b
        indexOf lastIndexOf(int): r >= -1! if r >= 0 then r < this! else r = -1
        indexOf(int, int): r >= -1! if r >= 0 then r < this!, r >= b else r = -1
        lastIndexOf(int, int): r >= -1! if r >= 0 then r < this!, r <= b else r = -1
        indexOf lastIndexOf(String): r >= -1! if r >= 0 then r + a <= this! else r = -1
        indexOf(String, int): r >= -1! if r >= 0 then r + a <= this!, r >= from else r = -1
        lastIndexOf(String, int): r >= -1! if r >= 0 then r + a <= this!, r <= b else r = -1
        indexOf lastIndexOf(any): r >= -1!, r <= this
        indexOf lastIndexOf(any, int): r >= -1!, r <= this
        substring(int): r = this - a
        substring(int, int): r = b - a
        toCharArray toString intern(): r = this
        trim strip stripLeading stripTrailing(): r <= this
        replace(int, int): r = this
        concat(String): r = this + a
        valueOf(long): r >= 1, r <= 20
        split(String): r >= 0!
        split(String, int): if b = 0 then r >= 0! else r >= 1!

      java.lang.StringBuilder
        length() reads: r = this
        isEmpty() reads: if r = 1 then this = 0 else this > 0
        charAt(int) reads data
        toString() reads: r = this
        substring(int) reads: r = this - a
        substring(int, int) reads: r = b - a
        indexOf lastIndexOf(String) reads: r >= -1! if r >= 0 then r + a <= this! else r = -1

      java.lang.CharSequence
        length(): r >= 0

      java.lang.Object
        hashCode() data

      java.lang.Enum
        ordinal() reads: r >= 0

      java.lang.System
        arraycopy(array, int, array, int, int):
          b >= 0, d >= 0, e >= 0, b + e <= a, d + e <= c
        identityHashCode(any) reads

      java.lang.reflect.Array
        getLength(array) reads: r = a
        getLength(any) reads: r >= 0

      java.util.Arrays
        copyOf(array, int) same reads: r = b
        copyOfRange(array, int, int) same reads: r = c - b, b >= 0, b <= a
        binarySearch(array, any): r < a, r + a >= -1!
        hashCode(array) data

      java.util.Objects
        requireNonNull(array) same reads: r = a
        requireNonNull(array, String) same reads: r = a
        requireNonNull(String) same reads: r = a
        requireNonNull(String, String) same reads: r = a
        requireNonNull(any) same reads
        requireNonNull(any, String) same reads
        checkIndex(int, int): r = a, a >= 0, a < b
        checkFromToIndex(int, int, int): r = a, a >= 0, a <= b, b <= c
        checkFromIndexSize(int, int, int): r = a, a >= 0, b >= 0, a + b <= c
        hashCode(any) data

      java.util.Collection java.util.Map
        size() count: r >= 0

      java.util.List
        indexOf lastIndexOf(any): r >= -1!

      java.util.BitSet
        nextSetBit(int): r >= -1! if r >= 0 then r >= a else r = -1

      java.util.Random java.util.SplittableRandom java.util.random.RandomGenerator
        nextInt nextLong() data
        nextInt(int): r >= 0!, r < a!
        nextInt(int, int): r >= a!, r < b!

      java.util.Scanner
        nextInt nextLong nextShort nextByte() data

      java.io.InputStream
        read(): r >= -1!, r <= 255!
        read(array): r >= -1!, r <= a
        read(array, int, int): r >= -1! if r > 0 then r <= c, b >= 0, r + b <= a

      java.io.Reader
        read(): r >= -1!, r <= 65535!
        read(array): r >= -1!, r <= a
        read(array, int, int): r >= -1! if r > 0 then r <= c, b >= 0, r + b <= a

      java.io.DataInput
        readInt readLong readShort readByte readChar() data
        readUnsignedByte(): r >= 0!, r <= 255!
        readUnsignedShort(): r >= 0!, r <= 65535!

      java.nio.Buffer
        remaining position limit capacity(): r >= 0

      java.nio.ByteBuffer
        get getChar getShort getInt getLong() data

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
      """;

  private ModelTable() {}
}
