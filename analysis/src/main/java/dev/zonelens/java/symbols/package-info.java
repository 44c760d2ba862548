/**
 * What names mean: classes, fields, methods and constants, found lazily in the file, its source
 * tree and the running JDK. Where a name might mean something out of sight, the answer is
 * "unknown".
 */
@NullMarked
package dev.zonelens.java.symbols;

import org.jspecify.annotations.NullMarked;
