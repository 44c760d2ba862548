/** What the JDK's methods promise about integers and lengths, as a table. */
@NullMarked
package dev.zonelens.java.jdk;

import org.jspecify.annotations.NullMarked;
