"""Reading cells from text. The readers return plain lists, and never evaluate anything."""
