package dev.zonelens.ir.tree;

import dev.zonelens.id.ClassId;
import java.util.List;

/**
 * Where a class in source stands among the others.
 *
 * @param classes the class and its known supertypes, nearest first
 * @param isComplete whether they are all known
 * @param isPublic whether code in any package can name the class
 */
public record Ancestry(List<ClassId> classes, boolean isComplete, boolean isPublic) {}
