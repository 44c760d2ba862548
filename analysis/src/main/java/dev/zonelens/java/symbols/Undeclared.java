package dev.zonelens.java.symbols;

/** A type with no declaration. */
record Undeclared(String description) implements JavaType {}
