package gallery;

/** Operations on packed RGB data: three bytes for each pixel. */
public final class Pixels {
  private Pixels() {}

  /** The brightness of the brightest pixel, from 0 to 255. */
  public static int peakBrightness(byte[] rgb) {
    if (rgb.length % 3 != 0) {
      throw new IllegalArgumentException("Not a whole number of pixels");
    }
    int peak = 0;
    for (int i = 0; i < rgb.length; i += 3) {
      int red = rgb[i] & 0xFF;
      int green = rgb[i + 1] & 0xFF;
      int blue = rgb[i + 2] & 0xFF;
      peak = Math.max(peak, (red + green + blue) / 3);
    }
    return peak;
  }

  /** Mirrors one row of a grey image, in place. */
  public static void mirror(byte[] row) {
    for (int left = 0, right = row.length - 1; left < right; left++, right--) {
      byte kept = row[left];
      row[left] = row[right];
      row[right] = kept;
    }
  }

  /** The mean of the pixels within {@code radius} of {@code centre}; outside the row is black. */
  public static int blurAt(byte[] row, int centre, int radius) {
    int sum = 0;
    for (int x = Math.max(centre - radius, 0); x <= centre + radius && x < row.length; x++) {
      sum += row[x] & 0xFF;
    }
    int window = 2 * radius + 1;
    return sum / window;
  }
}
