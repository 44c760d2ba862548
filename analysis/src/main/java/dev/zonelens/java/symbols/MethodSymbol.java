package dev.zonelens.java.symbols;

import java.util.List;

/**
 * A method's signature.
 *
 * @param parameters a generic parameter type is unknown, since its erasure accepts too much
 */
public record MethodSymbol(
    ClassSymbol owner,
    Access access,
    boolean isStatic,
    boolean isVarArgs,
    List<JavaType> parameters,
    JavaType result) {}
