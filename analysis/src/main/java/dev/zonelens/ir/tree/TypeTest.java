package dev.zonelens.ir.tree;

import java.util.List;

/**
 * A pattern.
 *
 * @param bindings one or none for a type's pattern; all those inside a record's
 * @param isRecord whether matching calls a record's accessors
 */
public record TypeTest(Type type, List<Local> bindings, boolean isRecord) {}
