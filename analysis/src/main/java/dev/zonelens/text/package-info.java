/** Source text and places in it. Every other package may use this one; it uses none. */
@NullMarked
package dev.zonelens.text;

import org.jspecify.annotations.NullMarked;
