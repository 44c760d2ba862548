package dev.zonelens.lsp.rpc;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The base protocol: each message is a header that gives its length, a blank line, and UTF-8. */
public final class Framing {
  private static final int MAX_MESSAGE_MEBIBYTES = 64;
  private static final int MAX_HEADER_LINE = 1024;

  // Not anchored at the line's start, so that reading resumes after a message of the wrong length.
  private static final Pattern CONTENT_LENGTH =
      Pattern.compile("Content-Length: *(\\d{1,18}) *$", Pattern.CASE_INSENSITIVE);

  private final InputStream in;
  private final OutputStream out;

  public Framing(InputStream in, OutputStream out) {
    this.in = new BufferedInputStream(in);
    this.out = out;
  }

  /**
   * The next message.
   *
   * @throws EOFException at the end of the input
   * @throws RpcError if the message has no length or is too long; the next call reads on
   */
  public String read() throws IOException {
    long length = -1;
    for (String line = headerLine(); !line.isEmpty(); line = headerLine()) {
      Matcher header = CONTENT_LENGTH.matcher(line);
      if (header.find()) {
        length = Long.parseLong(header.group(1));
      }
    }
    if (length < 0) {
      throw new RpcError(ResponseErrorCode.ParseError, "The message has no Content-Length.");
    }
    if (length > MAX_MESSAGE_MEBIBYTES << 20) {
      discard(length);
      throw new RpcError(
          ResponseErrorCode.InvalidRequest,
          "The message is over the limit of " + MAX_MESSAGE_MEBIBYTES + " MiB.");
    }
    byte[] content = in.readNBytes((int) length);
    if (content.length < length) {
      throw new EOFException();
    }
    return new String(content, UTF_8);
  }

  /** Sends one message whole, from any thread. */
  public synchronized void write(String message) throws IOException {
    byte[] content = message.getBytes(UTF_8);
    out.write(("Content-Length: " + content.length + "\r\n\r\n").getBytes(US_ASCII));
    out.write(content);
    out.flush();
  }

  private String headerLine() throws IOException {
    StringBuilder line = new StringBuilder();
    for (int c = nextByte(); c != '\n'; c = nextByte()) {
      if (line.length() == MAX_HEADER_LINE) {
        line.delete(0, MAX_HEADER_LINE / 2);
      }
      if (c != '\r') {
        line.append((char) c);
      }
    }
    return line.toString();
  }

  /** Reads rather than skips, because standard input may be a pipe, which cannot seek. */
  private void discard(long length) throws IOException {
    for (long i = 0; i < length; i++) {
      nextByte();
    }
  }

  private int nextByte() throws IOException {
    int c = in.read();
    if (c < 0) {
      throw new EOFException();
    }
    return c;
  }
}
