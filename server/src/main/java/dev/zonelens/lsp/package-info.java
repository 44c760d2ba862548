/**
 * The language server. One thread reads messages and applies edits, one keeps the diagnostics of
 * open files up to date, a few answer requests, and one checks the closed files.
 */
@NullMarked
package dev.zonelens.lsp;

import org.jspecify.annotations.NullMarked;
