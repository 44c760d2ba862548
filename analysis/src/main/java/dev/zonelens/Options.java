package dev.zonelens;

/**
 * How to analyse.
 *
 * @param domain the numerical domain
 * @param idealIntegers compute in ℤ, so that results hold only for runs in which nothing overflows
 * @param findsExamples search for inputs with which open checks fail; this changes no proof
 */
public record Options(
    DomainName domain, boolean idealIntegers, Build build, boolean findsExamples) {
  /** The strongest domain, under Java's own arithmetic. */
  public static final Options DEFAULT = new Options(DomainName.AUTO, false);

  /** Options with which warnings have examples. */
  public Options(DomainName domain, boolean idealIntegers, Build build) {
    this(domain, idealIntegers, build, true);
  }

  /** Options that say nothing of the build. */
  public Options(DomainName domain, boolean idealIntegers) {
    this(domain, idealIntegers, Build.NONE);
  }
}
