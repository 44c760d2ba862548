/** Reads the declarations in class files: the JDK's, a jar's or a folder's. Nothing is loaded. */
@NullMarked
package dev.zonelens.java.classfile;

import org.jspecify.annotations.NullMarked;
