package dev.zonelens.contract.library;

/** The JDK's strings, builders, readers and streams. */
final class TextModels {
  static final String TABLE =
      """
      java.lang.String
        length(): r = this
        isEmpty(): if r = 1 then this = 0 else this > 0
        isBlank(): if r = 0 then this > 0
        charAt(int) data string-index requires a >= 0, a < this
        codePointAt(int) string-index requires a >= 0, a < this: r >= 0, r <= 1114111
        codePointBefore(int) string-index requires a > 0, a <= this: r >= 0, r <= 1114111
        codePointCount(int, int) string-index requires a >= 0, a <= b, b <= this:
          r >= 0, r + a <= b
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
        substring(int) string-index requires a >= 0, a <= this: r = this - a
        toCharArray() reads fresh: r = this
        toString intern(): r = this
        trim strip stripLeading stripTrailing(): r <= this
        replace(int, int): r = this
        concat(String): r = this + a
        repeat(int) argument requires a >= 0
        valueOf(char): r = 1
        valueOf(long): r >= 1, r <= 20
        valueOf copyValueOf new(chars) reads: r = a
        valueOf copyValueOf new(chars, int, int) reads range requires b >= 0, c >= 0, b + c <= a: r = c
        new(bytes, index, index) range requires b >= 0, c >= 0, b + c <= a
        new(bytes, index, index, object) range requires b >= 0, c >= 0, b + c <= a
        split(String) reads refuses fresh: r >= 0!
        split(String, int) reads refuses fresh: if b = 0 then r >= 0! else r >= 1!
      java.lang.String java.lang.StringBuilder java.lang.StringBuffer
        substring(int, int) reads string-index requires a >= 0, a <= b, b <= this: r = b - a
        getChars(int, int, array, int) fills
          range requires a >= 0, a <= b, b <= this, d >= 0, d + b - a <= c
      java.lang.StringBuilder java.lang.StringBuffer
        new() reads fresh: r = 0
        new(index) reads fresh argument requires a >= 0: r = 0
        new(text) reads fresh: r = a
        toString() reads: r = this
        substring(int) reads string-index requires a >= 0, a <= this: r = this - a
        indexOf lastIndexOf(String) reads: r >= -1! if r >= 0 then r + a <= this! else r = -1
        indexOf(String, int) reads: r >= -1! if r >= 0 then r + a <= this!, r >= from else r = -1
        codePointAt(int) reads string-index requires a >= 0, a < this: r >= 0, r <= 1114111
        setCharAt(int, int) resizes string-index requires a >= 0, a < this: this' = this
        deleteCharAt(int) resizes self string-index requires a >= 0, a < this: this' = this - 1
        setLength(int) resizes string-index requires a >= 0: this' = a
        delete(int, int) resizes self string-index requires a >= 0, a <= b, a <= this:
          if b <= this then this' + b = this + a else this' = a
        replace(int, int, String) resizes self string-index requires a >= 0, a <= b, a <= this:
          this' >= a
        insert(int, char) resizes self string-index requires a >= 0, a <= this: this' = this + 1
        insert(int, any) resizes self asks string-index requires a >= 0, a <= this: this' >= this
        reverse() resizes self: this' = this
        append(char) resizes self: this' = this + 1
        append(long) resizes self: this' > this, this' <= this + 20
        append(String) resizes self: this' >= this if a? = 0 then this' = this + a
        append(chars) resizes self: this' = this + a
        append(chars, int, int) resizes self range requires b >= 0, c >= 0, b + c <= a:
          this' = this + c
        append(text, int, int) resizes self lenient spells-null
          range requires b >= 0, b <= c, c <= a: this' + b = this + c
        append(any) resizes self asks: this' >= this
        appendCodePoint(int) resizes refuses self: this' > this, this' <= this + 2
      java.nio.CharBuffer
        length isEmpty charAt subSequence(...)
      java.lang.CharSequence
        length() reads: r = this
        isEmpty() reads: if r = 1 then this = 0 else this > 0
        charAt(int) reads data string-index requires a >= 0, a < this
        subSequence(int, int) reads view string-index requires a >= 0, a <= b, b <= this: r = b - a
      java.util.Scanner
        nextInt nextLong nextShort nextByte() data
      java.io.InputStream
        read(): r >= -1!, r <= 255!
        readNBytes(array, int, int) lenient range requires b >= 0, c >= 0, b + c <= a:
          r >= 0, r <= c
      java.io.Reader
        read(): r >= -1!, r <= 65535!
      java.io.InputStream java.io.Reader
        read(array): r >= -1!, r <= a
        read(array, int, int) lenient range requires b >= 0, c >= 0, b + c <= a:
          r >= -1! if r > 0 then r <= c, b >= 0, r + b <= a
      java.io.OutputStream java.io.Writer java.io.DataOutput
        write(array, int, int) lenient range requires b >= 0, c >= 0, b + c <= a
      java.io.Writer
        write(String, int, int) lenient range requires b >= 0, c >= 0, b + c <= a
      java.io.ByteArrayOutputStream
        new(index) argument requires a >= 0
        size(): r >= 0
      java.io.DataInput
        readInt readLong readShort readByte readChar() data
        readUnsignedByte(): r >= 0!, r <= 255!
        readUnsignedShort(): r >= 0!, r <= 65535!
        readFully(array, int, int) lenient range requires b >= 0, c >= 0, b + c <= a
      java.security.MessageDigest
        digest(): r = this
        digest(array): r = this
      java.security.MessageDigest java.util.zip.Checksum
        update(array, int, int) lenient range requires b >= 0, c >= 0, b + c <= a
      """;

  private TextModels() {}
}
