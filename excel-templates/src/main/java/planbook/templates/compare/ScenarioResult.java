package planbook.templates.compare;

import java.util.List;
import java.util.Optional;
import planbook.templates.model.Kpi;

/**
 * How one scenario ended.
 *
 * @param failure why it has no KPIs; empty when it has them
 */
record ScenarioResult(String name, List<Kpi> kpis, String failure) {
  static final String BASE = "Base case";

  Optional<Kpi> kpi(String kpi) {
    return kpis.stream().filter(candidate -> candidate.name().equals(kpi)).findFirst();
  }
}
