/**
 * The editor at the other end: what it can do, its settings, and its names for files and places.
 */
@NullMarked
package dev.zonelens.lsp.client;

import org.jspecify.annotations.NullMarked;
