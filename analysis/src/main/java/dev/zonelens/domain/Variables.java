package dev.zonelens.domain;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Sets of variables as ascending arrays, which are shared and never written. */
final class Variables {
  static final int[] NONE = {};

  private static final int SCANNED = 12;

  private Variables() {}

  /** The position of a variable, or -1. Most sets are so short that a scan beats bisection. */
  static int index(int[] variables, int x) {
    int from = 0;
    for (int to = variables.length; to - from > SCANNED; ) {
      int middle = (from + to) >>> 1;
      if (variables[middle] <= x) {
        from = middle;
      } else {
        to = middle;
      }
    }
    while (from < variables.length && variables[from] < x) {
      from++;
    }
    return from < variables.length && variables[from] == x ? from : -1;
  }

  /** The line of a variable in a matrix on these, whose line 0 is the constant 0; else -1. */
  static int line(int[] variables, int x) {
    int index = index(variables, x);
    return index < 0 ? -1 : index + 1;
  }

  static boolean any(int[] variables, IntPredicate test) {
    for (int x : variables) {
      if (test.test(x)) {
        return true;
      }
    }
    return false;
  }

  static int[] union(int[] a, int[] b) {
    if (Arrays.equals(a, b)) {
      return a;
    }
    int[] merged = new int[a.length + b.length];
    int count = 0;
    for (int i = 0, j = 0; i < a.length || j < b.length; count++) {
      int next = j == b.length || (i < a.length && a[i] < b[j]) ? a[i] : b[j];
      i += i < a.length && a[i] == next ? 1 : 0;
      j += j < b.length && b[j] == next ? 1 : 0;
      merged[count] = next;
    }
    return count == a.length ? a : count == b.length ? b : Arrays.copyOf(merged, count);
  }

  /** The variables that are not dropped: the same array if none is. */
  static int[] without(int[] variables, IntPredicate dropped) {
    int count = 0;
    while (count < variables.length && !dropped.test(variables[count])) {
      count++;
    }
    if (count == variables.length) {
      return variables;
    }
    int[] kept = Arrays.copyOf(variables, variables.length - 1);
    for (int i = count + 1; i < variables.length; i++) {
      if (!dropped.test(variables[i])) {
        kept[count++] = variables[i];
      }
    }
    return count == kept.length ? kept : Arrays.copyOf(kept, count);
  }
}
