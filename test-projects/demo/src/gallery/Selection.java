package gallery;

/** The numbers of the photos that were picked for a collage. */
public final class Selection {
  private final int[] picked = new int[9];
  private int count;

  public void pick(int photo) {
    if (count < picked.length) {
      picked[count++] = photo;
    }
  }

  /** Takes back the last pick, and returns it; or -1 if there is none. */
  public int undo() {
    return count == 0 ? -1 : picked[--count];
  }
}
