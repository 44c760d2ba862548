/**
 * JSON-RPC over a pair of streams. LSP4J supplies the message types; its own launcher is not used
 * because it answers no malformed message, and reflects over the whole protocol at start-up.
 */
@NullMarked
package dev.zonelens.lsp.rpc;

import org.jspecify.annotations.NullMarked;
