/** Lets the JVM judge a report: each claim becomes a run-time test in the analysed source. */
@NullMarked
package dev.zonelens.harness.oracle;

import org.jspecify.annotations.NullMarked;
