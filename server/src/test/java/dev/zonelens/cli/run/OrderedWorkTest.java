package dev.zonelens.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OrderedWorkTest {
  @Test
  void aResultThatIsReadyEarlyWaitsItsTurn() throws InterruptedException {
    CompletableFuture<String> first = new CompletableFuture<>();
    try (OrderedWork<Integer, String> work =
        new OrderedWork<>(
            List.of(1, 2), 2, n -> n == 1 ? first.join() : first.complete("slow") ? "quick" : "")) {
      assertThat(List.of(work.next(), work.next())).containsExactly("slow", "quick");
      assertThat(work.hasNext()).isFalse();
    }
  }

  @Test
  void runsOnlySoFarAheadOfItsReader() throws InterruptedException {
    AtomicInteger taken = new AtomicInteger();
    Iterable<Integer> endless = () -> Stream.generate(taken::incrementAndGet).iterator();
    try (OrderedWork<Integer, Integer> work = new OrderedWork<>(endless, 1, n -> n)) {
      assertThat(work.next()).isOne();
      assertThat(taken).hasValue(OrderedWork.AHEAD_PER_THREAD + 1);
    }
  }
}
