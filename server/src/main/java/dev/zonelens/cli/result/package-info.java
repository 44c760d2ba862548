/** What a run hands to its reports: each checked file, and the counts. */
@NullMarked
package dev.zonelens.cli.result;

import org.jspecify.annotations.NullMarked;
