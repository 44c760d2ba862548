package dev.zonelens.cli.terminal;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** A line on the terminal that counts the files of a long run, and leaves no trace. */
public final class Progress implements AutoCloseable {
  private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(1);

  private final Streams streams;
  private final int total;
  private final LongSupplier clock;
  private final long start;
  private int shownWidth;

  public Progress(Streams streams, int total, LongSupplier nanoClock) {
    this.streams = streams;
    this.total = total;
    this.clock = nanoClock;
    this.start = nanoClock.getAsLong();
  }

  public void show(int done) {
    if (streams.terminalErr() && clock.getAsLong() - start >= QUIET_NANOS) {
      String line = "Checking file " + (done + 1) + " of " + total;
      shownWidth = line.length();
      streams.err().append(line).flush();
    }
  }

  /** Clears the line for other output, with spaces, which every terminal understands. */
  public void hide() {
    if (shownWidth > 0) {
      streams.err().append("\r" + " ".repeat(shownWidth) + "\r").flush();
      shownWidth = 0;
    }
  }

  @Override
  public void close() {
    hide();
  }
}
