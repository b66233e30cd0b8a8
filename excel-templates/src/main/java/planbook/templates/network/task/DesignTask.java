package planbook.templates.network.task;

import java.util.List;
import java.util.concurrent.TimeoutException;
import planbook.io.cells.BadInputException;
import planbook.io.tables.Input;
import planbook.models.InfeasibleException;
import planbook.models.SolveLimits;
import planbook.models.SolveMonitor;
import planbook.models.network.problem.Conflict;
import planbook.models.network.problem.ConflictFinder;
import planbook.models.network.study.NetworkStudy;
import planbook.templates.model.InfeasibleInputException;
import planbook.templates.model.NamedTask;
import planbook.templates.network.input.ConflictText;
import planbook.templates.network.input.InputMapping;
import planbook.templates.network.input.InputNotes;
import planbook.templates.network.report.DesignKpis;
import planbook.templates.network.report.DesignReport;
import planbook.templates.network.schema.NetworkSettings;

/** The best design, beside the simpler strategies. */
public final class DesignTask extends NamedTask {
  public DesignTask() {
    super("design", "Design the network", DesignKpis.SHEET);
  }

  @Override
  public Group group() {
    return Group.ROUTINE;
  }

  @Override
  public Job prepare(Input input) throws BadInputException, InfeasibleInputException {
    InputMapping mapping = InputMapping.of(input);
    List<Conflict> conflicts = ConflictFinder.of(mapping.network(), mapping.network().products());
    if (!conflicts.isEmpty()) {
      throw new ConflictText(mapping).exception(conflicts);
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
      throw new ConflictText(mapping).exception(e.conflicts(Conflict.class));
    }
  }
}
