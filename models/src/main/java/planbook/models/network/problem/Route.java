package planbook.models.network.problem;

import planbook.models.network.input.Lane;

/** A way from a factory, run in one mode, through a centre to a market. */
public record Route(int mode, Lane inbound, Lane outbound) {
  public int centre() {
    return inbound.to();
  }
}
