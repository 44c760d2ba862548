/** Linear combinations of numbered variables: the language that the IR and the domains share. */
@NullMarked
package dev.zonelens.linear;

import org.jspecify.annotations.NullMarked;
