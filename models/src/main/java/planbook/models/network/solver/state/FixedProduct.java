package planbook.models.network.solver.state;

import org.jspecify.annotations.Nullable;

/** A branching decision that fixes a product to a factory, linked to the decisions above it. */
public record FixedProduct(int product, int factory, @Nullable FixedProduct earlier) {}
