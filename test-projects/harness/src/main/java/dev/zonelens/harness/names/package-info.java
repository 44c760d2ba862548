/** Holds what Zonelens takes each name, call and expression to mean against what javac does. */
@NullMarked
package dev.zonelens.harness.names;

import org.jspecify.annotations.NullMarked;
