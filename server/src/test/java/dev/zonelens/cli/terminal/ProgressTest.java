package dev.zonelens.cli.terminal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
  @Test
  void aLongRunOnATerminalShowsACountAndWipesIt() {
    assertThat(shown(true, Duration.ofSeconds(2)))
        .isEqualTo("Checking file 4 of 9\r" + " ".repeat(20) + "\r");
  }

  @Test
  void aShortOrRedirectedRunShowsNothing() {
    assertThat(shown(true, Duration.ofMillis(100))).isEmpty();
    assertThat(shown(false, Duration.ofSeconds(2))).isEmpty();
  }

  private static String shown(boolean terminal, Duration elapsed) {
    StringWriter err = new StringWriter();
    Streams streams =
        new Streams(Writer.nullWriter(), new PrintWriter(err), false, terminal, Map.of());
    AtomicLong clock = new AtomicLong();
    try (Progress progress = new Progress(streams, 9, clock::get)) {
      clock.set(elapsed.toNanos());
      progress.show(3);
    }
    return err.toString();
  }
}
