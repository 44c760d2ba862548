package dev.zonelens.example.run;

/** How a run ends. */
public sealed interface Outcome {
  /** It ends normally. */
  record Returned(Object value) implements Outcome {}

  /** An operation throws, and nothing catches that. */
  record Failed(Fault fault) implements Outcome {}

  /** The code itself throws an exception of this class, and nothing catches it. */
  record Rejected(String exception) implements Outcome {}

  /** It cannot be followed past something. */
  record Lost(String obstacle) implements Outcome {}
}
