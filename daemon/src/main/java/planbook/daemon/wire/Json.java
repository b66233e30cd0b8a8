package planbook.daemon.wire;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Problem;
import planbook.io.report.Format;
import planbook.templates.model.Kpi;
import planbook.templates.model.Words;

/** The JSON that the command line and the API share. */
public final class Json {
  public static final ObjectMapper MAPPER = new ObjectMapper();

  private Json() {}

  public static ObjectNode object() {
    return JsonNodeFactory.instance.objectNode();
  }

  /** A constant as the API spells it: BAD_INPUT is bad-input. */
  public static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static ObjectNode kpis(List<Kpi> kpis) {
    ObjectNode figures = object();
    kpis.forEach(kpi -> figures.put(kpi.name(), kpi.value()));
    return figures;
  }

  /** The KPIs as they are shown. */
  public static ArrayNode figures(List<Kpi> kpis) {
    ArrayNode list = JsonNodeFactory.instance.arrayNode();
    for (Kpi kpi : kpis) {
      String text =
          kpi.format() == Format.PERCENT ? Words.percent(kpi.value()) : Words.number(kpi.value());
      list.addObject().put("name", kpi.name()).put("meaning", kpi.meaning()).put("text", text);
    }
    return list;
  }

  public static ArrayNode problems(List<Problem> problems) {
    ArrayNode list = JsonNodeFactory.instance.arrayNode();
    for (Problem problem : problems) {
      CellAddress where = problem.where();
      list.addObject()
          .put("sheet", where == null ? null : where.sheet())
          .put("cell", where == null || where.cell().isEmpty() ? null : where.cell())
          .put("message", problem.message());
    }
    return list;
  }
}
