package dev.zonelens.harness.random;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What generated code may mention at one point: an immutable list, the newest entry first. */
record Scope(String kind, String text, @Nullable Scope older) {
  static final Scope EMPTY = new Scope("", "", null);

  private static final String BRACE = "{";
  private static final String HIDE = "hide";

  Scope with(String newKind, String newText) {
    return new Scope(newKind, newText, this);
  }

  Scope open() {
    return with(BRACE, "");
  }

  Scope close() {
    if (older == null) {
      throw new IllegalStateException("A template closes a brace that was never opened.");
    }
    return kind.equals(BRACE) ? older : older.close();
  }

  List<String> visible(String wanted) {
    List<String> found = new ArrayList<>();
    for (Scope entry = this; entry != null; entry = entry.older) {
      if (entry.kind.equals(HIDE) && wanted.endsWith(entry.text)) {
        break;
      }
      if (entry.kind.equals(wanted)) {
        found.add(entry.text);
      }
    }
    return found;
  }
}
