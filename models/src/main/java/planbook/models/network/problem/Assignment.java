package planbook.models.network.problem;

/**
 * A product's route, with the times within which factory and centre promise to deliver. The market
 * serves its customers at once.
 */
public record Assignment(Route route, double factoryServiceTime, double centreServiceTime) {}
