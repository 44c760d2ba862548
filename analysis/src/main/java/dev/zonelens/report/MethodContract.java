package dev.zonelens.report;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a method or constructor needs and gives.
 *
 * <p>The terms of its facts are Java expressions. A parameter's name means the value that was
 * passed, {@code \result} the returned value, and {@code \old(e)} what {@code e} was at entry. A
 * boolean term, such as {@code a == null}, counts as 0 or 1. A fact says nothing if one of its
 * terms cannot be evaluated because a reference is null.
 *
 * @param name with those of the enclosing types: {@code Outer.Inner.sum}
 * @param declaration its declared name
 * @param outcomes on each normal return, all the facts of at least one of these hold; there is none
 *     if it never returns
 * @param returns the outcomes in words, such as {@code -1 ≤ result < to}; empty if they say nothing
 * @param writes the names of the fields that it may assign; null if it may run unknown code
 */
public record MethodContract(
    String name,
    Location declaration,
    List<Precondition> requires,
    List<List<Fact>> outcomes,
    String returns,
    @Nullable List<String> writes) {}
