/** The contracts of methods whose source is out of sight: the JDK's, and the usual guards. */
@NullMarked
package dev.zonelens.contract.library;

import org.jspecify.annotations.NullMarked;
