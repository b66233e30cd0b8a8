package planbook.models.network.solver;

import org.jspecify.annotations.Nullable;

/** A branching decision that fixes a product to a factory, linked to the decisions above it. */
record Tie(int product, int factory, @Nullable Tie earlier) {}
