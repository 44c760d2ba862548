/**
 * What a team has agreed on, in {@code zonelens.json} and a baseline, and what that makes of a
 * report. The command, the language server and the Maven plugin all ask here.
 */
@NullMarked
package dev.zonelens.gate;

import org.jspecify.annotations.NullMarked;
