/**
 * What the editor shows, one file for each feature. Each is a function of a snapshot of one file.
 */
@NullMarked
package dev.zonelens.lsp.feature;

import org.jspecify.annotations.NullMarked;
