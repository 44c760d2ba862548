/** Takes files through the analysis and the gate, on every core, to the reports. */
@NullMarked
package dev.zonelens.cli.run;

import org.jspecify.annotations.NullMarked;
