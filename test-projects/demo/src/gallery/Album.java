package gallery;

/** Captions and figures for an album's front page. */
public final class Album {
  private Album() {}

  /** "beach.jpg" becomes "beach". */
  public static String caption(String fileName) {
    int dot = fileName.lastIndexOf('.');
    return dot < 0 ? fileName : fileName.substring(0, dot);
  }

  /** The letter under which a title is filed. */
  public static char initial(String title) {
    return title.isEmpty() ? '#' : Character.toUpperCase(title.charAt(0));
  }

  public static int find(String[] photos, int from, int to, String name) {
    for (int i = from; i < to; i++) {
      if (photos[i].equals(name)) {
        return i;
      }
    }
    return -1;
  }

  public static int averageRating(int[] ratings) {
    int sum = 0;
    for (int rating : ratings) {
      sum += rating;
    }
    return sum / ratings.length;
  }

  public static String cover(String[] photos, int chosen) {
    return photos[chosen];
  }
}
