package planbook.templates.network;

import java.util.List;
import java.util.concurrent.TimeoutException;
import planbook.io.cells.BadInputException;
import planbook.io.tables.Input;
import planbook.models.InfeasibleException;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.network.problem.Obstacle;
import planbook.models.network.problem.Obstacles;
import planbook.models.network.study.NetworkStudy;
import planbook.templates.model.InfeasibleInputException;
import planbook.templates.model.NamedTask;

/** The best design, beside the simpler strategies. */
final class DesignTask extends NamedTask {
  DesignTask() {
    super("design", "Design the network", DesignKpis.SHEET);
  }

  @Override
  public Job prepare(Input input) throws BadInputException, InfeasibleInputException {
    InputMapping mapping = InputMapping.of(input);
    List<Obstacle> obstacles = Obstacles.of(mapping.network(), mapping.network().products());
    if (!obstacles.isEmpty()) {
      throw new ObstacleText(mapping).refusal(obstacles);
    }
    InputNotes.write(input, mapping);
    return monitor -> {
      SolveLimits limits = NetworkSettings.SEARCH.limits(input.settings());
      return DesignReport.of(solve(mapping, limits, monitor), mapping, limits, input.findings());
    };
  }

  private static NetworkStudy solve(InputMapping mapping, SolveLimits limits, SolveMonitor monitor)
      throws InfeasibleInputException, TimeoutException {
    try {
      return NetworkStudy.solve(
          mapping.network(), mapping.ruleSegments(), mapping.rules(), limits, monitor);
    } catch (InfeasibleException e) {
      throw new ObstacleText(mapping).refusal(e.conflicts(Obstacle.class));
    }
  }
}
