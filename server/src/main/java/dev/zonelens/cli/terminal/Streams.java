package dev.zonelens.cli.terminal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Where a command writes: the report to {@code out}, and all else to {@code err}.
 *
 * @param terminalOut whether {@code out} is a terminal
 * @param terminalErr whether {@code err} is a terminal
 */
public record Streams(
    Writer out,
    PrintWriter err,
    boolean terminalOut,
    boolean terminalErr,
    Map<String, String> environment) {
  private static final boolean WINDOWS = File.separatorChar == '\\';

  public static Streams ofProcess() {
    boolean terminalOut = isTerminal(1);
    boolean terminalErr = isTerminal(2);
    return new Streams(
        writer(FileDescriptor.out, terminalOut),
        new PrintWriter(writer(FileDescriptor.err, terminalErr), true),
        terminalOut,
        terminalErr,
        System.getenv());
  }

  public boolean colorOut() {
    return terminalOut && allowsColor();
  }

  public boolean colorErr() {
    return terminalErr && allowsColor();
  }

  /** Says something about the run itself. */
  public void complain(String message) {
    err.println("zonelens: " + TerminalText.printable(message));
  }

  private boolean allowsColor() {
    String term = environment.get("TERM");
    // The old Windows console, which sets neither variable, prints escape sequences as they are.
    boolean capable =
        term != null ? !term.equals("dumb") : !WINDOWS || environment.containsKey("WT_SESSION");
    return capable && environment.getOrDefault("NO_COLOR", "").isEmpty();
  }

  /** Unlike {@code System.out}, this writer does not hide a full disk or a closed pipe. */
  private static Writer writer(FileDescriptor descriptor, boolean terminal) {
    Console console = WINDOWS && terminal ? System.console() : null;
    Charset charset = console != null ? console.charset() : UTF_8;
    return new BufferedWriter(new OutputStreamWriter(new FileOutputStream(descriptor), charset));
  }

  /** Linux tells for each stream; elsewhere Java knows only of input and output together. */
  private static boolean isTerminal(int descriptor) {
    try {
      String device = Files.readSymbolicLink(Path.of("/proc/self/fd/" + descriptor)).toString();
      return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
    } catch (IOException notLinux) {
      return isInteractive(System.console());
    }
  }

  /** Java 22 to 24 have a console even when redirected, and a new method that says so. */
  private static boolean isInteractive(@Nullable Console console) {
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
