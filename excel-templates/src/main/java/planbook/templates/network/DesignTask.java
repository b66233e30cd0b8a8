package planbook.templates.network;

import java.util.List;
import java.util.concurrent.TimeoutException;
import planbook.io.cells.BadInputException;
import planbook.io.cells.Findings;
import planbook.io.tables.Input;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.network.problem.Obstacle;
import planbook.models.network.problem.Obstacles;
import planbook.models.network.study.NetworkStudy;
import planbook.models.network.study.NoDesignException;
import planbook.templates.model.InfeasibleInputException;
import planbook.templates.model.NamedTask;
import planbook.templates.model.Outcome;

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
      return outcome(solve(mapping, limits, monitor), mapping, limits, input.findings());
    };
  }

  private static NetworkStudy solve(InputMapping mapping, SolveLimits limits, SolveMonitor monitor)
      throws InfeasibleInputException, TimeoutException {
    try {
      return NetworkStudy.solve(
          mapping.network(), mapping.ruleSegments(), mapping.rules(), limits, monitor);
    } catch (NoDesignException e) {
      if (e.obstacles().isEmpty()) {
        throw new TimeoutException(
            "The search ended before it found a design that keeps all capacities and pins. Raise"
                + " Time limit, or a Capacity.");
      }
      throw new ObstacleText(mapping).refusal(e.obstacles());
    }
  }

  private static Outcome outcome(
      NetworkStudy study, InputMapping mapping, SolveLimits limits, Findings findings) {
    Labels labels = mapping.labels();
    List<Placed> products = Placed.all(study);
    StrategiesSheet strategies = new StrategiesSheet(study, mapping);
    MovesSheet moves = new MovesSheet(study, products, labels);
    DemandSheet demand = new DemandSheet(products, mapping);
    DesignSummary summary = new DesignSummary(study, products, labels, limits);
    summary.shortfall().ifPresent(text -> findings.note(null, text));
    strategies.unmetRules().forEach(text -> findings.note(null, text));
    return new Outcome(
        DesignKpis.of(study, products, labels, moves.count()),
        summary.paragraphs(moves.summary(), strategies.summary()),
        demand.chart().stream().toList(),
        List.of(
            FactorySheet.of(study, products, labels),
            AssignmentsSheet.of(products, labels),
            strategies.sheet(),
            moves.sheet(),
            StockSheet.of(products, labels),
            demand.sheet()));
  }
}
