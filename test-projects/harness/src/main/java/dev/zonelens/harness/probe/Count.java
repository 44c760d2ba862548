package dev.zonelens.harness.probe;

import org.jspecify.annotations.Nullable;

/** What a {@link Tally} counts. A claim counts each time that it is evaluated. */
public enum Count {
  MEMBERS("methods and constructors that ran"),
  STATEMENTS("statements"),
  STATEMENTS_REACHED("statements reached", STATEMENTS),
  FACTS("facts"),
  SIZE_FACTS("facts on a collection's size"),
  VERDICTS("verdicts on accesses, divisions and sizes"),
  JDK_VERDICTS("verdicts on JDK calls"),
  CALL_VERDICTS("verdicts on preconditions"),
  REQUIRES("open checks whose 'requires' held"),
  OUTCOMES("returns against a contract"),
  WRITES("assignments against a contract"),
  INVARIANTS("class invariants"),
  EXAMPLES("examples"),
  PRECONDITIONS("preconditions reached"),
  PRECONDITIONS_HELD("preconditions that held on every normal return", PRECONDITIONS),
  /** Claims that no probe fits, or whose method would outgrow the JVM's limit. */
  UNTESTED("claims left untested");

  final String label;

  /** What this is a share of. */
  final @Nullable Count whole;

  Count(String label) {
    this(label, null);
  }

  Count(String label, @Nullable Count whole) {
    this.label = label;
    this.whole = whole;
  }
}
