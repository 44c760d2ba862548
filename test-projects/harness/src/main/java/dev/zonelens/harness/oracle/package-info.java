/**
 * Lets the JVM judge a report: each claim becomes a run-time test in the analysed source. The
 * source is read by javac, so that this package shares no mistake with the analysis's front end.
 */
@NullMarked
package dev.zonelens.harness.oracle;

import org.jspecify.annotations.NullMarked;
