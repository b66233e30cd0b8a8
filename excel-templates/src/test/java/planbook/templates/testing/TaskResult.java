package planbook.templates.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import planbook.templates.model.Kpi;

/**
 * What a task reported.
 *
 * @param kpis the values by name, in their order on the sheet
 * @param summary the title and paragraphs, one on each line
 */
public record TaskResult(Map<String, Double> kpis, String summary) {
  static TaskResult of(List<Kpi> kpis, List<String> summary) {
    Map<String, Double> values = new LinkedHashMap<>();
    kpis.forEach(kpi -> values.put(kpi.name(), kpi.value()));
    return new TaskResult(values, String.join("\n", summary));
  }

  public double kpi(String name) {
    assertThat(kpis).containsKey(name);
    return kpis.get(name);
  }

  /** The KPIs that are the same in every run, which are all but the solve time. */
  public Map<String, Double> repeatableKpis() {
    Map<String, Double> repeatable = new LinkedHashMap<>(kpis);
    repeatable.remove("Solve seconds");
    return repeatable;
  }
}
