package dev.zonelens.harness.random;

import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.harness.oracle.Plant;
import dev.zonelens.harness.oracle.Trial;
import dev.zonelens.harness.probe.Contradiction;
import dev.zonelens.harness.probe.Count;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each kind of claim is tested, and a false one of that kind is caught. */
class PlantTest {
  private static final Program PROGRAM =
      new Program(
          2,
          """
          package seed2;
          import java.util.*;
          public class Program {
            static class Pile {
              private final int[] cells;
              private int size;
              Pile() { this(4); }
              private Pile(int room) { cells = new int[room]; }
              void push(int cell) { if (size < cells.length) { cells[size++] = cell; } }
              int pop() { return size > 0 ? cells[--size] : -1; }
            }
            static int clamp(int x) { return x < 0 ? 0 : x > 9 ? 9 : x; }
            static int at(int[] cells, int i) { return cells[i]; }
            public static int mean(int[] cells) {
              int sum = 0;
              for (int cell : cells) { sum += cell; }
              return sum / cells.length;
            }
            int m0(int x) {
              Pile pile = new Pile();
              pile.push(clamp(x));
              return pile.pop() + at(new int[3], 2);
            }
            public int m1(int x, int[] a) { return at(a, x); }
            int m2(int x) {
              List<Integer> list = new ArrayList<>();
              list.add(x);
              int first = list.get(0);
              return first + list.get(x);
            }
          }
          """);

  @Test
  void trueClaimsOfEachKindAreTested() {
    Trial trial = Runner.run(List.of(PROGRAM), Plant.NONE);

    assertThat(trial.contradictions()).isEmpty();
    assertThat(Count.values())
        .filteredOn(count -> trial.tally().get(count) == 0)
        .containsExactly(Count.UNTESTED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          SIZE         | FALSE_FACT      | list.size()
          OUTCOME      | FALSE_OUTCOME   | Program.clamp ensures
          NO_RETURN    | FALSE_OUTCOME   | Program.clamp is said never to return
          WRITES       | FALSE_WRITES    | Program.Pile.push is said to write only []
          INVARIANT    | FALSE_INVARIANT | this.size
          REQUIRES     | FALSE_REQUIRES  | 'cells[i]' failed
          REQUIRES     | FALSE_REQUIRES  | 'at(a, x)' failed
          JDK_CALL     | FALSE_VERDICT   | 'list.get(x)' is called safe
          PRECONDITION | FALSE_VERDICT   | 'at(a, x)' is called safe
          EXAMPLE      | FALSE_EXAMPLE   | 'sum / cells.length'
          """)
  void aPlantedFaultIsCaught(Plant plant, Contradiction.Kind kind, String message) {
    assertThat(Runner.run(List.of(PROGRAM), plant).contradictions())
        .filteredOn(found -> found.kind() == kind)
        .anySatisfy(found -> assertThat(found.message()).contains(message));
  }
}
