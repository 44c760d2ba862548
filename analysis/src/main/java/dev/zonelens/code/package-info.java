/** The project's members and classes in the tree IR, by identity. Nothing above sees syntax. */
@NullMarked
package dev.zonelens.code;

import org.jspecify.annotations.NullMarked;
