package dev.zonelens.files;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.zonelens.report.Problem;
import dev.zonelens.text.LineMap;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a file's bytes into the text that an editor would show. */
public final class SourceDecoder {
  private static final String BYTE_ORDER_MARK = "\uFEFF";
  private static final String CONTROL_Z = "\u001A";
  private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");

  // The mark of UTF-32LE begins with that of UTF-16LE, so it is tried first.
  private static final List<Charset> UNICODE =
      List.of(UTF_8, Charset.forName("UTF-32LE"), Charset.forName("UTF-32BE"), UTF_16LE, UTF_16BE);

  /** How much of a file's start is looked at to tell what kind of file it is. */
  private static final int SAMPLE = 8192;

  private SourceDecoder() {}

  /**
   * A byte-order mark decides the encoding; failing that the user does; failing that, the bytes.
   */
  public static String decode(byte[] bytes, @Nullable Charset requested)
      throws UnreadableException {
    Charset marked = markedEncoding(bytes);
    Charset known = marked != null ? marked : requested != null ? requested : bareUtf16(bytes);
    String text = known != null ? decodeAs(bytes, known) : decodeUtf8OrWindows(bytes);
    if (isBinary(text)) {
      throw new UnreadableException(Problem.Cause.READ, "Holds binary data, not Java source.");
    }
    int start = text.startsWith(BYTE_ORDER_MARK) ? 1 : 0;
    int end = text.length() - (text.endsWith(CONTROL_Z) ? 1 : 0);
    return text.substring(start, end);
  }

  private static @Nullable Charset markedEncoding(byte[] bytes) {
    for (Charset charset : UNICODE) {
      byte[] mark = BYTE_ORDER_MARK.getBytes(charset);
      if (Arrays.equals(mark, 0, mark.length, bytes, 0, Math.min(mark.length, bytes.length))) {
        return charset;
      }
    }
    return null;
  }

  /** Java is largely ASCII, whose UTF-16 form has a zero in every other byte. */
  private static @Nullable Charset bareUtf16(byte[] bytes) {
    int units = Math.min(bytes.length, SAMPLE) / 2;
    int zeroFirst = 0;
    int zeroSecond = 0;
    for (int i = 0; i < units; i++) {
      zeroFirst += bytes[2 * i] == 0 ? 1 : 0;
      zeroSecond += bytes[2 * i + 1] == 0 ? 1 : 0;
    }
    if (Math.abs(zeroFirst - zeroSecond) <= units / 4) {
      return null;
    }
    return zeroFirst > zeroSecond ? UTF_16BE : UTF_16LE;
  }

  private static String decodeAs(byte[] bytes, Charset charset) throws UnreadableException {
    ByteBuffer input = ByteBuffer.wrap(bytes);
    try {
      return charset.newDecoder().decode(input).toString();
    } catch (CharacterCodingException e) {
      int line = new LineMap(new String(bytes, 0, input.position(), charset)).lineCount();
      throw new UnreadableException(
          Problem.Cause.READ,
          "Line %s is not valid %s. Save the file again, or name its encoding with --encoding."
              .formatted(line, charset.name()));
    }
  }

  private static String decodeUtf8OrWindows(byte[] bytes) {
    // This is the quicker way, but its replacement character may also be in the file.
    String lenient = new String(bytes, UTF_8);
    if (lenient.indexOf('\uFFFD') < 0) {
      return lenient;
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException notUtf8) {
      return new String(bytes, WINDOWS_1252);
    }
  }

  /** Source may hold a stray control character; in compressed data they are one byte in ten. */
  private static boolean isBinary(String text) {
    int length = Math.min(text.length(), SAMPLE);
    int controls = 0;
    for (int i = 0; i < length; i++) {
      char c = text.charAt(i);
      controls += c < ' ' && "\t\n\f\r".indexOf(c) < 0 ? 1 : 0;
    }
    return controls > 1 + length / 20;
  }
}
