package dev.zonelens.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small programs whose only statement is on line 3. */
final class Sources {
  static final String SAFE = method("return a.length > 0 ? a[0] : 0;");
  static final String UNPROVEN = method("return a[n];");
  static final String DEFINITE = method("return a[-1];");
  static final String POSSIBLE = method("for (int i = 0; i <= a.length; i++) n += a[i]; return n;");
  static final String SUPPRESSED = method("return a[-1]; // zonelens:ignore");
  static final String BROKEN = method("return n +;");

  private Sources() {}

  static String method(String body) {
    return "class A {\n  int f(int[] a, int n) {\n    " + body + "\n  }\n}\n";
  }

  static Path write(Path folder, String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }
}
