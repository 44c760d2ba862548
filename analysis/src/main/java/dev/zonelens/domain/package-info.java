/**
 * Abstract domains over numbered integer variables: the paper's two functors, the tuned product and
 * its extension with sums. {@link dev.zonelens.domain.Domains} lists them.
 */
@NullMarked
package dev.zonelens.domain;

import org.jspecify.annotations.NullMarked;
