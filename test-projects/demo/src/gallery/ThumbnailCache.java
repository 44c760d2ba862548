package gallery;

/** Remembers recent thumbnails; a newer one takes the slot of an older one. */
public final class ThumbnailCache {
  private record Entry(String name, byte[] pixels) {}

  private final Entry[] slots = new Entry[101];

  public void put(String name, byte[] pixels) {
    slots[Math.floorMod(name.hashCode(), slots.length)] = new Entry(name, pixels);
  }

  public byte[] get(String name) {
    int hash = name.hashCode();
    Entry entry = slots[Math.abs(hash) % slots.length];
    return entry != null && entry.name().equals(name) ? entry.pixels() : null;
  }
}
