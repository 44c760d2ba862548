package dev.zonelens.query;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DatabaseTest {
  private final Map<String, Integer> cells = new ConcurrentHashMap<>(Map.of("a", 1, "b", 2));
  private final Map<String, ToIntFunction<Queries>> formulas = new ConcurrentHashMap<>();
  private final List<String> computed = new CopyOnWriteArrayList<>();
  private final Database database = new Database(false, List.of(this), 1000);

  private record Cell(DatabaseTest test, String name) implements Query.Input<Integer> {
    @Override
    public Integer read() {
      return test.cells.get(name);
    }
  }

  private record Formula(String name) implements Query<Integer> {
    @Override
    public Integer compute(Queries queries) {
      DatabaseTest test = queries.constant(DatabaseTest.class);
      test.computed.add(name);
      return test.formulas.get(name).applyAsInt(queries);
    }
  }

  private record Parity(Cell cell) implements Query.Eager<Integer> {
    @Override
    public Integer compute(Queries queries) {
      return queries.get(cell) % 2;
    }
  }

  private record Table(int size) implements Query.Bulky<int[]> {
    @Override
    public int[] compute(Queries queries) {
      queries.constant(DatabaseTest.class).computed.add("table" + size);
      return new int[size];
    }

    @Override
    public long weight(int[] table) {
      return table.length;
    }
  }

  @Test
  void anEqualAnswerStopsAChange() {
    formulas.put("sign", q -> Integer.signum(q.get(cell("a"))));
    formulas.put("top", q -> 10 * q.get(new Formula("sign")));
    formulas.put("other", q -> q.get(cell("b")));
    assertThat(ask("top") + ask("other")).isEqualTo(12);

    set("a", 5);
    assertThat(ask("top") + ask("other")).isEqualTo(12);
    assertThat(computed).containsExactly("sign");

    set("a", -5);
    assertThat(database.takeOutdated()).containsExactly(new Formula("top"));
    assertThat(ask("top")).isEqualTo(-10);
  }

  @Test
  void anEagerQueryKeepsAnEditFromItsReaders() {
    formulas.put("top", q -> q.get(new Parity(cell("a"))));
    ask("top");
    set("a", 3);
    assertThat(database.takeOutdated()).isEmpty();
    set("a", 4);
    assertThat(database.takeOutdated()).containsExactly(new Formula("top"));
    assertThat(ask("top")).isZero();
  }

  @Test
  void whatIsNoLongerReadIsForgotten() {
    formulas.put("branch", q -> q.get(cell("b")));
    formulas.put("top", q -> q.get(cell("a")) == 1 ? q.get(new Formula("branch")) : 0);
    ask("top");
    set("a", 0);
    ask("top");
    database.takeOutdated();
    set("b", 7);
    assertThat(database.takeOutdated()).isEmpty();
    assertThat(database.known(Formula.class)).containsExactly(new Formula("top"));
  }

  @Test
  void aCaughtFaultIsADependencyToo() {
    formulas.put("quotient", q -> 6 / q.get(cell("a")));
    formulas.put("top", q -> orElse(q, "quotient", ArithmeticException.class));
    set("a", 0);
    assertThat(ask("top")).isEqualTo(-1);
    set("a", 2);
    assertThat(ask("top")).isEqualTo(3);
  }

  @Test
  void aCancelledQueryLeavesNoAnswer() {
    AtomicBoolean cancelled = new AtomicBoolean();
    formulas.put(
        "top",
        q -> {
          cancelled.set(true);
          q.checkpoint();
          return 4;
        });
    assertThatThrownBy(() -> database.run(cancelled::get, q -> q.get(new Formula("top"))))
        .isInstanceOf(CancellationException.class);
    assertThat(ask("top")).isEqualTo(4);
  }

  @Test
  void aBulkyAnswerComesBackWithoutItsReadersBeingComputedAgain() {
    formulas.put("top", q -> q.get(new Table(1)).length + q.get(new Parity(cell("a"))));
    ask("top");
    IntStream.range(2, 500).forEach(size -> database.run(() -> false, q -> q.get(new Table(size))));
    System.gc();
    set("a", 3);
    database.run(() -> false, q -> q.get(new Table(1)));
    assertThat(ask("top")).isEqualTo(2);
    assertThat(computed).containsExactly("table1");
  }

  @Test
  void aRequestSeesOneRevision() {
    Semaphore started = new Semaphore(0);
    formulas.put(
        "top",
        q -> {
          int first = q.get(cell("a"));
          started.release();
          while (first == 1) {
            q.checkpoint();
          }
          return first + q.get(cell("a"));
        });
    CompletableFuture<Integer> answer = CompletableFuture.supplyAsync(() -> ask("top"), this::fork);
    started.acquireUninterruptibly();
    set("a", 5);
    assertThat(answer.join()).isEqualTo(10);
  }

  @Test
  void aCycleAcrossThreadsIsBroken() {
    Semaphore inLeft = new Semaphore(0);
    Semaphore inRight = new Semaphore(0);
    formulas.put("left", q -> meet(inLeft, inRight) + orElse(q, "right", CycleException.class));
    formulas.put("right", q -> meet(inRight, inLeft) + orElse(q, "left", CycleException.class));
    CompletableFuture<Integer> left = CompletableFuture.supplyAsync(() -> ask("left"), this::fork);
    assertThat(List.of(ask("right"), left.join())).containsOnly(-1);
  }

  private static int meet(Semaphore own, Semaphore other) {
    own.release();
    other.acquireUninterruptibly();
    return 0;
  }

  private void fork(Runnable work) {
    new Thread(work).start();
  }

  private static int orElse(Queries queries, String formula, Class<?> expected) {
    try {
      return queries.get(new Formula(formula));
    } catch (RuntimeException e) {
      assertThat(e).isInstanceOf(expected);
      return -1;
    }
  }

  private Cell cell(String name) {
    return new Cell(this, name);
  }

  private int ask(String formula) {
    return database.run(() -> false, queries -> queries.get(new Formula(formula)));
  }

  private void set(String name, int value) {
    cells.put(name, value);
    computed.clear();
    database.refresh(List.of(cell(name)));
  }
}
