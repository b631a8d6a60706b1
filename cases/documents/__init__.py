"""The documents of a case: their contents, copies and signatures, and the bundle that gathers them."""
