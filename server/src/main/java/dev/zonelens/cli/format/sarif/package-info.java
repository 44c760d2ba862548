/** Findings for code-scanning services. */
@NullMarked
package dev.zonelens.cli.format.sarif;

import org.jspecify.annotations.NullMarked;
