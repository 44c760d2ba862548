package dev.zonelens.cli.result;

import java.io.Closeable;
import java.io.IOException;

/**
 * A report in one format. It is written a file at a time, so that no analysis outlives its file.
 */
public interface Report extends Closeable {
  /** Lays out one file. Many threads call this at once, in any order. */
  Section layOut(CheckedFile file);

  /** Ends the report, once every section is written. */
  void finish(Tally total) throws IOException;

  @Override
  default void close() throws IOException {}

  /** One file's part of the report. Sections are written by one thread, in the files' order. */
  interface Section {
    void write() throws IOException;
  }
}
