/**
 * A project's files as queries: their text, their declarations, and which of them declares a class.
 * These absorb most edits, so that a change in one body is seen only by that body's readers.
 */
@NullMarked
package dev.zonelens.java.source;

import org.jspecify.annotations.NullMarked;
