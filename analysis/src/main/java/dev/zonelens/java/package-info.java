/** The front end, and the only code that sees JavaParser: parse, resolve names, lower to the IR. */
@NullMarked
package dev.zonelens.java;

import org.jspecify.annotations.NullMarked;
