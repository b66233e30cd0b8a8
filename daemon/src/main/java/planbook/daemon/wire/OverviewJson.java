package planbook.daemon.wire;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import planbook.templates.model.Overview;

/** An overview for the page and the pane. */
public final class OverviewJson {
  private OverviewJson() {}

  public static ObjectNode of(Overview overview) {
    ObjectNode json = Json.object().put("title", overview.title());
    ArrayNode steps = json.putArray("steps");
    for (Overview.Step step : overview.steps()) {
      steps.add(Json.MAPPER.<ObjectNode>valueToTree(step).put("state", Json.word(step.state())));
    }
    json.set("warnings", Json.problems(overview.warnings()));
    json.putPOJO("listings", overview.listings())
        .putPOJO("reviews", overview.reviews())
        .putPOJO("itemHeaders", overview.items().headers());
    ArrayNode items = json.putArray("items");
    for (Overview.Item item : overview.items().all()) {
      items
          .addObject()
          .put("name", item.name())
          .put("description", item.description())
          .putPOJO("listings", item.listings())
          .set("charts", ChartJson.withValues(item.figures()));
    }
    return json;
  }
}
