/**
 * A file's syntax tree for those who edit it or point into it: where its loops and statements lie,
 * and how new code is laid out among the old. It says nothing of values.
 */
@NullMarked
package dev.zonelens.java.edit;

import org.jspecify.annotations.NullMarked;
