/** Code actions: edits that are offered, and made only when the user picks one. */
@NullMarked
package dev.zonelens.lsp.feature.action;

import org.jspecify.annotations.NullMarked;
