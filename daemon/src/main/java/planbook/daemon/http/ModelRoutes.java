package planbook.daemon.http;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.javalin.http.Context;
import io.javalin.http.HandlerType;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import planbook.daemon.jobs.RejectedException;
import planbook.daemon.wire.CellsReader;
import planbook.daemon.wire.CellsWriter;
import planbook.daemon.wire.Json;
import planbook.io.cells.BadInputException;
import planbook.io.cells.SheetsInMemory;
import planbook.io.report.Sheet;
import planbook.io.schema.Field;
import planbook.io.xlsx.XlsxWorkbook;
import planbook.templates.Catalog;
import planbook.templates.Run;
import planbook.templates.Template;
import planbook.templates.model.EnquiryTask;
import planbook.templates.model.Model;
import planbook.templates.model.Task;

/** What the catalog offers: models, their tasks and their templates. */
final class ModelRoutes {
  /** An inspection needs only the settings, and runs in the daemon itself. */
  private static final int INSPECTED_BYTES = 4 << 20;

  private final Supplier<Path> work;

  ModelRoutes(Supplier<Path> work) {
    this.work = work;
  }

  List<Route> routes() {
    return List.of(
        new Route(HandlerType.GET, "/models", ModelRoutes::models),
        new Route(HandlerType.GET, "/models/{model}/template/workbook", this::templateWorkbook),
        new Route(HandlerType.GET, "/models/{model}/template/cells", ModelRoutes::templateCells),
        new Route(HandlerType.POST, "/inspections", ModelRoutes::inspect));
  }

  private static void models(Context request) {
    ObjectNode root = Json.object();
    ArrayNode models = root.putArray("models");
    for (Model model : Catalog.models()) {
      ArrayNode tasks =
          models
              .addObject()
              .put("name", model.name())
              .put("title", model.title())
              .putArray("tasks");
      Catalog.tasksOf(model).forEach(task -> describe(task, tasks.addObject()));
    }
    request.contentType(Route.JSON).result(root.toString());
  }

  private static void describe(Task task, ObjectNode json) {
    json.put("name", task.name())
        .put("title", task.title())
        .put("group", Json.word(task.group()))
        .put("changesInput", task.changesInput());
    ArrayNode fields = json.putArray("enquiry");
    if (task instanceof EnquiryTask asked) {
      for (Field<?> field : asked.enquiry()) {
        fields
            .addObject()
            .put("name", field.name())
            .put("help", field.help())
            .put("required", !field.mayBeBlank());
      }
    }
  }

  private static List<Sheet> template(Context request) throws RejectedException {
    try {
      Model model = Catalog.named(request.pathParam("model"), null);
      return flag(request, "sample")
          ? Template.sample(model)
          : Template.empty(model, LocalDate.now(ZoneId.systemDefault()));
    } catch (BadInputException e) {
      throw new RejectedException(RejectedException.Kind.NOT_FOUND, String.valueOf(e.getMessage()));
    }
  }

  static boolean flag(Context request, String name) throws RejectedException {
    String value = Objects.requireNonNullElse(request.queryParam(name), "false");
    if (!value.equals("true") && !value.equals("false")) {
      throw new RejectedException(
          RejectedException.Kind.BAD_REQUEST, name + " must be true or false.");
    }
    return value.equals("true");
  }

  private void templateWorkbook(Context request)
      throws RejectedException, IOException, BadInputException {
    List<Sheet> sheets = template(request);
    Path file = Files.createTempFile(work.get(), "template", ".xlsx");
    try {
      XlsxWorkbook.create(sheets, file);
      request.contentType(Route.XLSX).result(Files.readAllBytes(file));
    } finally {
      Files.delete(file);
    }
  }

  private static void templateCells(Context request) throws RejectedException, IOException {
    ByteArrayOutputStream cells = new ByteArrayOutputStream();
    CellsWriter.write(
        template(request),
        new SheetsInMemory(List.of(), Map.of(), flag(request, "date1904")),
        cells);
    request.contentType(Route.JSON).result(cells.toByteArray());
  }

  /** From the sheets' names and the settings, tells the model and the sheets that a job needs. */
  private static void inspect(Context request) throws RejectedException, IOException {
    byte[] body = request.req().getInputStream().readNBytes(INSPECTED_BYTES + 1);
    if (body.length > INSPECTED_BYTES) {
      throw new RejectedException(
          RejectedException.Kind.TOO_LARGE,
          "An inspection takes at most 4 MB. Send rows for the sheet Settings only.");
    }
    ObjectNode answer =
        Json.object().putNull("model").putPOJO("sheets", List.of()).putPOJO("problems", List.of());
    try {
      Run run =
          new Run(
              CellsReader.read(new ByteArrayInputStream(body)),
              request.queryParam("task"),
              Map.of());
      answer.put("model", run.model().name()).putPOJO("sheets", run.sheetsToRead());
    } catch (BadInputException e) {
      answer.set("problems", Json.problems(e.problems()));
    }
    request.contentType(Route.JSON).result(answer.toString());
  }
}
