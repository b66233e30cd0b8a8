package planbook.models.network.problem;

/** Where along its route a product can hold safety stock. */
public enum Stage {
  FACTORY,
  CENTRE,
  MARKET
}
