"""The law editors' tools: scenarios, drafts and the wording check."""
