/**
 * Edits that answer a finding: repairs, guards, suppressions and tests. They are worked out on the
 * syntax tree, and a repair is offered only if analysing its result bears it out.
 */
@NullMarked
package dev.zonelens.java.repair;

import org.jspecify.annotations.NullMarked;
