/** The second oracle: real libraries, run against their reports by their own test suites. */
@NullMarked
package dev.zonelens.harness.suites;

import org.jspecify.annotations.NullMarked;
