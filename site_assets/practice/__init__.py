"""Practice questions. The deck supplies the auctions, and the engine supplies every right answer."""
