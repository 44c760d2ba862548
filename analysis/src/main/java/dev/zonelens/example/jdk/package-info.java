/**
 * The JDK, as interpreted code sees it. The real method runs if it is on a list of those that touch
 * nothing but their operands, and only after its cost is paid.
 */
@NullMarked
package dev.zonelens.example.jdk;

import org.jspecify.annotations.NullMarked;
