package dev.zonelens.example.value;

/** Counts a run's steps. Memory costs steps too, so the one limit bounds both. */
public final class Fuel {
  private static final int ELEMENTS_PER_STEP = 8;
  private static final int STEPS_PER_CHECKPOINT = 4096;

  private final Runnable checkpoint;
  private long used;
  private long limit;
  private long nextCheckpoint;

  /**
   * An empty tank.
   *
   * @param checkpoint throws if the work is no longer wanted
   */
  public Fuel(Runnable checkpoint) {
    this.checkpoint = checkpoint;
  }

  public long used() {
    return used;
  }

  public long left() {
    return limit - used;
  }

  public void fill(long steps) {
    limit = used + steps;
  }

  public void burn(long steps) {
    if (steps > left()) {
      throw new Unknown("the limit on steps");
    }
    used += steps;
    if (used >= nextCheckpoint) {
      nextCheckpoint = used + STEPS_PER_CHECKPOINT;
      checkpoint.run();
    }
  }

  /** Pays for elements before they are made or visited. */
  public void burnElements(long count) {
    burn(count / ELEMENTS_PER_STEP);
  }
}
