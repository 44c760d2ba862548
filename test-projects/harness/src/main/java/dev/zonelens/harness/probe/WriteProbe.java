package dev.zonelens.harness.probe;

import dev.zonelens.text.Span;
import java.util.List;

/** Compares an assignment to a field with the contracts of the methods that are under way. */
public final class WriteProbe extends Probe {
  private final String owner;
  private final String field;
  private final boolean isStatic;

  /** The owner is the binary name of the field's class. */
  public WriteProbe(Subject subject, Span span, String owner, String field, boolean isStatic) {
    super(subject, span);
    this.owner = owner;
    this.field = field;
    this.isStatic = isStatic;
  }

  /** The contracts do the counting, as one assignment tests them all. */
  @Override
  public void count(Tally tally) {}

  void test() {
    List<ContractProbe> broken = Activation.forbidding(field);
    // No caller knows anything yet of a class or an object that is still being set up.
    if (!broken.isEmpty() && !isRunning(owner, isStatic ? "<clinit>" : "<init>")) {
      String assignment =
          "'%s' at %s:%d"
              .formatted(span.in(subject.text()), subject.path(), subject.line(span.start()));
      broken.forEach(contract -> contract.wrote(assignment));
    }
  }
}
