package dev.zonelens.lsp;

/** An edit that a code action may offer, with the title that the user sees. */
record Proposal(String title, Edit edit) {}
