/** Names for declarations that stay the same when the text around them is edited. */
@NullMarked
package dev.zonelens.id;

import org.jspecify.annotations.NullMarked;
