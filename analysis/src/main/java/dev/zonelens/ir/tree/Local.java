package dev.zonelens.ir.tree;

import dev.zonelens.text.Span;

/**
 * A local variable, a parameter or a pattern's binding.
 *
 * @param id unique within its member, and small
 * @param level how many lambdas and class bodies enclose its declaration
 * @param span its declared name
 */
public record Local(int id, String name, Type type, int level, Span span) {}
