/**
 * What crosses a call, in one form for the JDK's models, inferred summaries and declared ranges;
 * and what is known of fields and classes. All of it is plain data that compares by value.
 */
@NullMarked
package dev.zonelens.contract;

import org.jspecify.annotations.NullMarked;
