import java.util.Random;

/** One walk of {@link RandomWalk}, with m steps in place of five. */
class SymbolicWalk {
  static int walk(Random random, int m) {
    // Without the upper bound, i++ could wrap around and the loop might never end.
    if (m < 0 || m > 1_000_000) {
      throw new IllegalArgumentException("m");
    }
    int x = 0;
    for (int i = 1; i <= m; i++) {
      if (random.nextBoolean()) { // point: star
        x++;
      } else {
        x--;
      }
    }
    return x; // point: bullet
  }
}
