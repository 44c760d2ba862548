package dev.zonelens.java.repair;

import static org.assertj.core.api.Assertions.assertThat;

import dev.zonelens.Analyzer;
import dev.zonelens.Options;
import dev.zonelens.java.edit.CodeFile;
import dev.zonelens.java.edit.Edit;
import dev.zonelens.java.edit.Proposal;
import dev.zonelens.report.Check;
import dev.zonelens.report.FileReport;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Compiles and runs each repair of a method {@code f(int[] a, int n, String s)}. A case lists what
 * the repairs return for {@code a = {3, 1, 4}}, {@code n = 3} and {@code s = "abc"}, with a star on
 * the one that is preferred.
 */
class RepairsTest {
  private static final Object[] SAMPLE = {new int[] {3, 1, 4}, 3, "abc"};
  private static final List<int[]> ARRAYS =
      List.of(
          new int[0],
          new int[] {3},
          new int[] {1, 3},
          new int[] {3, 1, 4},
          new int[] {-2, 0, 3, 5, 9});

  /** The last has the hash code {@code Integer.MIN_VALUE}, and the one before a negative one. */
  private static final List<String> TEXTS =
      List.of(
          "",
          "a",
          "abc",
          "a=b",
          "a\\",
          "\\ab",
          "7",
          "0",
          "x,y,z",
          "é",
          "zonelens",
          "polygenelubricants");

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          int t = 0; for (int i = 0; i <= a.length; i++) t += a[i]; return t;                      # *8
          int t = 0; for (int i = 0; a.length >= i; i += 1) { if (n > 0) t += a[i]; } return t;    # *8
          int t = 0, i = 0; while (i <= a.length) { t += a[i]; i++; } return t;                    # *8
          int t = 0, i = 0; while (i < a.length) { i++; t += a[i]; } return t;                     # *8
          int t = 0, m = a.length; for (int k = 1; k <= m; k++) t += a[k]; return t;               # *8
          int t = 0; for (int k = 1; k <= a.length; k++) t += k * a[k]; return t;                  # 9, 17
          int m = a.length > 0 ? a[0] : 0; for (int k = 1; k <= a.length; k++) m += a[k]; return m; # *8
          int[] b = new int[a.length]; for (int k = 1; k <= a.length; k++) b[k] = a[k]; return b;  # *[3, 1, 4]
          String r = ""; for (int i = s.length(); i > 0; i--) r += s.charAt(i); return r;          # *cba
          String r = ""; for (int ü = s.length(); ü >= 0; ü--) r += s.charAt(ü); return r;         # *cba
          String r = ""; for (int i = 0; i < s.length(); i++) r += s.charAt(s.length() - i); return r; # *cba
          String r = ""; for (int i = s.length() - 1; i >= -1; i--) r += s.charAt(i); return r;    # *cba
          int t = 0; for (int i = 0; i < a.length; i++) if (a[i] < a[i + 1]) t++; return t;        # *1
          int t = 0; for (int i = 0; i < a.length; i++) { int d = a[i] - a[i - 1]; t += d * d; } return t; # *13
          int t = 0; for (int i = 0; i < a.length; i += 2) t += a[i] * a[i + 1]; return t;         # 3, 3, refused
          int t = 0; for (int i = 0; i < a.length; i++) t += a[i + 1]; return t;                   # 5, 8
          int t = 0; for (int i = 0; i < a.length; i++) { t += a[i]; if (a[i] < a[i + 1]) t += 100; } return t; # *108
          int t = 0; for (int i = 0; i < a.length; i++) { t += a[i]; t += 100 * a[i - 1]; } return t; # *408
          String r = ""; for (int i = 0; i < s.length(); i++) { if (s.charAt(i) == 92) r += s.charAt(i + 1); else r += s.charAt(i); } return r; # *abc
          int i = 0, j = a.length; while (i < j) { int t = a[j]; a[j] = a[i]; a[i] = t; i++; j--; } return a; # *[4, 1, 3]
          int t = 0; for (int i = 0; i <= a.length; i++) t += a[i]; for (int i = 0; i <= a.length; i++) t += a[i]; return 1; #
          """)
  void aRepairedLoopVisitsEveryElement(String body, String results) {
    check(body, results == null ? "*1" : results, results != null);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          int lo = 0, hi = a.length; while (lo <= hi) { int m = (lo + hi) >>> 1; if (a[m] == 4) return 4; if (a[m] < 4) lo = m + 1; else hi = m - 1; } return -1; # *4
          int lo = 0, hi = a.length; while (lo <= hi) { int m = (lo + hi) >>> 1; if (a[m] < 10) lo = m + 1; else hi = m; } return lo; # *3
          if (a.length == 0) return 0; return a[a.length];                                 # *4
          if (n < 0 || n > a.length) return -1; return a[n];                               # *-1
          return n >= 0 ? 12 / n : 0;                                                      # *4
          int[] t = {1, 2, 3, 4, 5, 6, 7}; return t[Math.abs(s.hashCode()) % 7];           # *7
          int[] t = {1, 2, 3, 4, 5, 6, 7}; int k = s.hashCode() % t.length; return t[k];   # *7
          int[] t = new int[256]; for (byte b : s.getBytes(java.nio.charset.StandardCharsets.UTF_8)) t[b]++; return t[97]; # *1
          if (n < 1) return 0; int[] t = new int[n]; for (int i = 1; i <= n; i++) t[i] = t[i - 1] + i; return t[n]; # *6
          """)
  void anIndexIsMendedWhereItIsMade(String body, String results) {
    check(body, results, true);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      quoteCharacter = '~',
      textBlock =
          """
          int t = 0; for (int x : a) t += x; return t / a.length;                 # Return 0 if 'a' is empty, Throw if 'a' is empty
          int d = s.matches("[0-9]") ? Integer.parseInt(s) : 1; return n / d;     # Return 0 if 'd' is 0, Throw if 'd' is 0
          int at = s.indexOf('='); return s.substring(0, at).length();            # Return 0 if 'at' is negative, Throw if 'at' is negative
          if (n > 0) return a[a.length - 1]; return 0;                            # Return 0 if 'a' is empty, Throw if 'a' is empty
          int t = 0; for (String w : s.split(",")) { int at = w.indexOf('='); t += w.charAt(at); } return t; # Skip this pass if 'at' is negative, Return 0 if 'at' is negative, Throw if 'at' is negative
          """)
  void aGuardStopsJustTheInputsThatFailed(String body, String titles) {
    String text = method("int", body);
    List<Proposal> guards = repairs(text);
    assertThat(guards).extracting(Proposal::title).containsExactly(titles.split(", "));
    assertThat(guards).noneMatch(Proposal::isPreferred);
    guards.forEach(guard -> keepsResultsAndEndsFailures(text, Edit.apply(guard.edits(), text)));
  }

  @Test
  void aGuardIsLaidOutLikeTheCodeAroundIt() {
    String text =
        "class A {\r\n\tvoid f(int[] a, int n) {\r\n\t\tif (n > 0)\r\n\t\t\ta[a.length - 1] = n;\r\n\t}\r\n}\r\n";
    assertThat(Edit.apply(repairs(text).get(0).edits(), text))
        .contains(
            "\t\tif (n > 0) {\r\n\t\t\tif (a.length == 0) {\r\n\t\t\t\treturn;\r\n\t\t\t}\r\n\t\t\ta[a.length - 1] = n;\r\n\t\t}\r\n");
  }

  @Test
  void aTestIsNotTightenedIfThatLosesAGoodValue() {
    assertThat(
            repairs(
                method(
                    "int",
                    "int k = Integer.parseInt(s); return k / 2 >= 0 && k < a.length ? a[k] : 0;")))
        .isEmpty();
  }

  @Test
  void aValueThatIsReadAsItIsUsedGetsNoGuard() {
    assertThat(repairs(method("int", "return n / Integer.parseInt(s);"))).isEmpty();
  }

  private static void check(String body, String results, boolean isWhole) {
    String text = method("Object", body);
    List<String> actual = new ArrayList<>();
    for (Proposal repair : repairs(text)) {
      String repaired = Edit.apply(repair.edits(), text);
      if (!isWhole) {
        // The second fault was out of reach behind the first.
        repaired = Edit.apply(repairs(repaired).get(0).edits(), repaired);
      }
      actual.add(
          (repair.isPreferred() ? "*" : "")
              + run(keepsResultsAndEndsFailures(text, repaired), SAMPLE));
    }
    assertThat(String.join(", ", actual)).isEqualTo(results);
  }

  private static Compiled keepsResultsAndEndsFailures(String text, String repaired) {
    Compiled both = new Compiled(text.replace("class A", "class Old"), repaired);
    for (int[] a : ARRAYS) {
      for (int n = -1; n <= 5; n++) {
        for (String s : TEXTS) {
          Object old = shown(both.call("Old", "f", a.clone(), n, s));
          Object now = shown(both.call("A", "f", a.clone(), n, s));
          String input = "%s for %s, %s, %s".formatted(repaired, Arrays.toString(a), n, s);
          if (!(old instanceof Throwable)) {
            assertThat(now).as(input).isEqualTo(old);
          } else if (now instanceof Throwable refusal) {
            assertThat(refusal).as(input).isExactlyInstanceOf(IllegalArgumentException.class);
          }
        }
      }
    }
    return both;
  }

  private static Object run(Compiled code, Object[] input) {
    Object result = code.call("A", "f", ((int[]) input[0]).clone(), input[1], input[2]);
    return result instanceof IllegalArgumentException ? "refused" : shown(result);
  }

  private static Object shown(Object result) {
    return result instanceof int[] array ? Arrays.toString(array) : result;
  }

  private static List<Proposal> repairs(String text) {
    FileReport report = Analyzer.analyze(text, Options.DEFAULT);
    Check fault =
        report.checks().stream()
            .filter(check -> check.verdict().isFault())
            .findFirst()
            .orElseThrow(() -> new AssertionError("No fault in " + text));
    return Repairs.of(
        new CodeFile(text, null),
        report,
        fault,
        edited -> Analyzer.analyze(edited, Options.DEFAULT));
  }

  private static String method(String type, String body) {
    return "class A {\n  " + type + " f(int[] a, int n, String s) {\n    " + body + "\n  }\n}\n";
  }
}
