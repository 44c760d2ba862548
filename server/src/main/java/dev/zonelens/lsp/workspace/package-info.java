/** The files, open and closed: when each is analysed, and what has been published of it. */
@NullMarked
package dev.zonelens.lsp.workspace;

import org.jspecify.annotations.NullMarked;
