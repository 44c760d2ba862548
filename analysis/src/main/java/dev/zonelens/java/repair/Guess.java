package dev.zonelens.java.repair;

import dev.zonelens.java.edit.Proposal;
import dev.zonelens.report.Verdict;

/** A repair that is yet to be analysed. */
record Guess(Proposal proposal, Test test) {
  /** What must become of the check. The surer the reasoning behind a guess, the less is asked. */
  enum Test {
    PROVED,
    NO_FAULT,
    /** For an access that always failed, and may now still fail on an empty array. */
    NOT_DEFINITE;

    boolean isPassedBy(Verdict verdict) {
      return verdict != Verdict.UNREACHABLE
          && switch (this) {
            case PROVED -> verdict == Verdict.SAFE;
            case NO_FAULT -> !verdict.isFault();
            case NOT_DEFINITE -> verdict != Verdict.DEFINITE;
          };
    }
  }

  /** The same, for an edit that makes a choice which is the user's. */
  Guess inDoubt() {
    return new Guess(new Proposal(proposal.title(), proposal.edits(), false), test);
  }
}
