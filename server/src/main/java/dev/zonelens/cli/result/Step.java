package dev.zonelens.cli.result;

import dev.zonelens.report.Check;
import dev.zonelens.report.Location;
import dev.zonelens.report.Note;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** A place on the way to a fault, in whichever file. */
public record Step(Location place, String message) {
  /** A check's notes, and then its target unless a note points there. */
  public static List<Step> of(CheckedFile file, Check check) {
    List<Step> steps = new ArrayList<>();
    for (Note note : check.notes()) {
      Location elsewhere = note.elsewhere();
      steps.add(new Step(elsewhere != null ? elsewhere : file.locate(note.span()), note.message()));
    }
    Location target = check.target();
    if (target != null && steps.stream().noneMatch(step -> step.startsAt(target))) {
      steps.add(new Step(target, "the operation that would fail"));
    }
    return steps;
  }

  private boolean startsAt(Location other) {
    return place.line() == other.line()
        && place.column() == other.column()
        && Objects.equals(place.path(), other.path());
  }
}
