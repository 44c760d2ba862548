package dev.zonelens.lsp.feature.action;

import dev.zonelens.lsp.feature.Edit;

/** An edit that a code action may offer, with the title that the user sees. */
record Proposal(String title, Edit edit) {}
