import java.util.Random;

/** The running example of Miné's "A Few Graph-Based Relational Numerical Abstract Domains". */
class RandomWalk {
  static int[] simulate(Random random) {
    int[] hit = new int[11];
    for (int k = 1; k <= 1000; k++) {
      int x = 0;
      for (int i = 1; i <= 5; i++) {
        if (random.nextBoolean()) { // point: star
          x++;
        } else {
          x--;
        }
      }
      hit[x + 5]++; // point: bullet
    }
    return hit;
  }
}
