/**
 * Memoised computations that record what they read, after Salsa: an edit costs only the results
 * that rest on it, and stops at one that comes out equal. It knows nothing of Java.
 */
@NullMarked
package dev.zonelens.query;

import org.jspecify.annotations.NullMarked;
