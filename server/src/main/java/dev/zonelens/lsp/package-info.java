/**
 * The language server, with one file for each editor feature. One thread reads messages and applies
 * edits, one analyses open files and answers requests, and one checks closed files.
 */
@NullMarked
package dev.zonelens.lsp;

import org.jspecify.annotations.NullMarked;
