package gallery;

/** How often each level of grey occurs in an image. */
public final class Histogram {
  private Histogram() {}

  public static int[] of(byte[] grey) {
    int[] counts = new int[256];
    for (byte level : grey) {
      counts[level & 0xFF]++;
    }
    return counts;
  }

  public static int total(int[] counts) {
    int total = 0;
    for (int i = 0; i <= counts.length; i++) {
      total += counts[i];
    }
    return total;
  }

  /** The first level whose running total reaches {@code target}. */
  public static int levelAt(int[] runningTotals, int target) {
    int low = 0;
    int high = runningTotals.length;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (runningTotals[middle] < target) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
