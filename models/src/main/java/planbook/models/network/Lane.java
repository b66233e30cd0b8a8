package planbook.models.network;

/** Transport in one segment, from a factory to a centre or from a centre to a market. */
public record Lane(int from, int to, int segment, double unitCost, double leadTime) {}
