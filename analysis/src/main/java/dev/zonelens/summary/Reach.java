package dev.zonelens.summary;

/** How far the analysis of a member looks. Only measurements keep it to the member. */
public enum Reach {
  /** No contract, class invariant, precondition or caller's argument is used. */
  MEMBER,
  PROJECT
}
