package dev.zonelens.java.lower;

import dev.zonelens.ir.tree.Expr;
import dev.zonelens.java.symbols.JavaType;

/** A lowered expression, with the type in which its members are looked up. */
record Typed(Expr expr, JavaType type) {}
