/** What is worked out from a tree or a graph alone, with no abstract state. */
@NullMarked
package dev.zonelens.ir.pass;

import org.jspecify.annotations.NullMarked;
