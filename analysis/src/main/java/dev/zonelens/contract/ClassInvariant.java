package dev.zonelens.contract;

import dev.zonelens.id.ClassId;
import java.util.List;

/**
 * What holds of the fields of each instance wherever other code can look at it: when one of the
 * class's own bodies calls anything, throws or returns.
 */
public record ClassInvariant(ClassId owner, List<Clause> clauses) {}
