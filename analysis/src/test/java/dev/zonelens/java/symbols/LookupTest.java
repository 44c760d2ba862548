package dev.zonelens.java.symbols;

import dev.zonelens.Options;
import dev.zonelens.fixtures.MemoryTree;
import org.junit.jupiter.api.Test;

/** Look-ups in code that JDK 25's javac does not compile by itself, so that it is no fixture. */
class LookupTest {
  private static void check(String listing) {
    MemoryTree.of(listing).assertMarkers(Options.DEFAULT);
  }

  @Test
  void aHandWrittenPartOfALombokBuilderHasMoreMembers() {
    check(
        """
        --- Grid.java
        import lombok.Builder;
        class Grid {
          private static final int[] cells = new int[9];
          @Builder Grid(int[] cells) {}
          static class GridBuilder {
            void centre() {
              cells[4] = 1; // expect: undecided
            }
          }
          class Part {
            void centre() {
              cells[4] = 1; // expect: safe
            }
          }
        }
        --- Named.java
        @lombok.Builder(builderClassName = "Maker")
        class Named {
          static final int step = 1;
          static class Maker {
            int f(int n) {
              return n / step; // expect: undecided
            }
          }
        }
        """);
  }

  @Test
  void lomboksMethodsHideThoseOfEnclosingClasses() {
    check(
        """
        --- Outer.java
        import lombok.*;
        import lombok.experimental.*;
        class Outer {
          int getSize() { return 0; }
          int size() { return 0; }
          int other() { return 0; }
          class Plain {
            @Getter long size;
            int f(int[] a) {
              if (other() > 1L + Integer.MAX_VALUE) return a[4]; // expect: unreachable
              return getSize() > Integer.MAX_VALUE ? a[5] : 0; // expect: undecided
            }
          }
          @Data @Accessors(fluent = true) class Fluent {
            long size;
            int f(int[] a) {
              return size() > Integer.MAX_VALUE ? a[5] : 0; // expect: undecided
            }
          }
          @Accessors(prefix = "m") class Prefixed {
            @Getter(AccessLevel.PRIVATE) long mSize;
            int f(int[] a) {
              return getSize() > Integer.MAX_VALUE ? a[5] : 0; // expect: undecided
            }
          }
          class Delegating {
            @Delegate Sized sized;
            int f(int[] a) {
              return other() > Integer.MAX_VALUE ? a[5] : 0; // expect: undecided
            }
          }
        }
        """);
  }

  @Test
  void aConfigurationMayRenameLomboksGetters() {
    String user =
        """
        --- p/Use.java
        package p;
        @lombok.Getter class Use {
          byte size;
          int f(Use other) {
            return 1 / (other.getSize() + 129); // expect: %s
          }
        }
        """;
    check(user.formatted("safe") + "--- lombok.config\nlombok.accessors.chain = true\n");
    check(user.formatted("undecided") + "--- lombok.config\nlombok.accessors.prefix += s\n");
  }

  @Test
  void aMethodMayBeCalledYield() {
    check(
        """
        --- Old.java
        class Old {
          int count;
          void yield(int... values) { count = 0; }
          int run(int[] a, boolean b) {
            yield();
            yield(1, 2);
            count = 1;
            if (b) switch (a.length) { default: yield(1); }
            a[5] = 1; // expect: undecided
            return 1 / count; // expect: undecided
          }
        }
        """);
  }

  @Test
  void aFieldOnBothSidesOfAConflictGivesNoFact() {
    MemoryTree tree =
        MemoryTree.of(
            """
            --- Limits.java
            class Limits {
            <<<<<<< HEAD
              static final int N = 0;
            =======
              static final int N = 2;
            >>>>>>> topic
              static final int M = 0;
            }
            --- Use.java
            class Use {
              int f(int n) {
                n /= Limits.N; // expect: undecided
                return n / Limits.M; // expect: definite
              }
            }
            """);
    tree.assertMarkers(Options.DEFAULT);
  }

  @Test
  void primitivePatternsAndCastLambdasAreAnalysed() {
    check(
        """
        --- Preview.java
        class Preview {
          int f(int i, Object o, int[] a) {
            if (i instanceof byte b) {
              return 1 / (b + 129); // expect: safe
            }
            switch (i) {
              case char c -> i = 1 / (c + 1); // expect: safe
              case int other -> i = 1 / other; // expect: undecided
            }
            boolean same = o == (Runnable) () -> a[-1]++; // expect: definite
            return i instanceof short ? a[i] : 0; // expect: undecided
          }
        }
        """);
  }
}
