package dev.zonelens.gate;

import dev.zonelens.files.PathNames;
import java.nio.file.Path;

/** Something wrong in a project file or a baseline. Lines and columns count from 1. */
public record SettingsProblem(Path file, int line, int column, String message) {
  /** The problem as a compiler would print it: {@code zonelens.json:3:5: Unknown key …}. */
  public String text() {
    return PathNames.shown(file) + ":" + line + ":" + column + ": " + message;
  }
}
