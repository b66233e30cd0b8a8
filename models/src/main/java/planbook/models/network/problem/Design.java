package planbook.models.network.problem;

import java.util.List;
import java.util.Optional;

/**
 * Each factory's mode, and each product's route and service times.
 *
 * @param modes by factory
 * @param assignments by product; empty only for one without demand that no open route reaches
 */
public record Design(List<Integer> modes, List<Optional<Assignment>> assignments) {}
