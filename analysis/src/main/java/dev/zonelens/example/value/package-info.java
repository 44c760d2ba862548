/**
 * The values of an interpreted run. A primitive is its own box, and a string, an array or a JDK
 * collection is the real thing. An object of the analysed code is only ever a {@link
 * dev.zonelens.example.value.Guest}.
 */
@NullMarked
package dev.zonelens.example.value;

import org.jspecify.annotations.NullMarked;
