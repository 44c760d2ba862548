/** The Maven plugin: it runs {@code zonelens check} with what the build knows of each module. */
@NullMarked
package dev.zonelens.maven;

import org.jspecify.annotations.NullMarked;
