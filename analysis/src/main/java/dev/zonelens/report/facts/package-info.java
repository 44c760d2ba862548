/** Facts as people read them: which few to show, and in what words. */
@NullMarked
package dev.zonelens.report.facts;

import org.jspecify.annotations.NullMarked;
