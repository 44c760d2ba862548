package dev.zonelens.cli.run;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Semaphore;
import java.util.function.Supplier;

/** Lets a huge file be analysed alone, so that running out of memory costs no other its result. */
final class HeapShare {
  /** A generous measure of a syntax tree with its tokens. */
  private static final int HEAP_PER_SOURCE_BYTE = 400;

  private final int capacity;
  private final Semaphore sourceBytes;

  HeapShare(long heapBytes) {
    capacity = (int) Math.min(heapBytes / HEAP_PER_SOURCE_BYTE, Integer.MAX_VALUE);
    sourceBytes = new Semaphore(capacity, true);
  }

  <T> T within(Path file, Supplier<T> work) {
    int share = (int) Math.min(size(file), capacity);
    sourceBytes.acquireUninterruptibly(share);
    try {
      return work.get();
    } finally {
      sourceBytes.release(share);
    }
  }

  private static long size(Path file) {
    try {
      return Files.size(file);
    } catch (IOException reportedOnReading) {
      return 0;
    }
  }
}
