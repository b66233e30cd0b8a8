package planbook.templates;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import planbook.io.cells.BadInputException;
import planbook.io.cells.CellAddress;
import planbook.io.cells.Names;
import planbook.io.cells.Problem;
import planbook.io.schema.Schema;
import planbook.templates.compare.CompareTask;
import planbook.templates.contracts.ContractsModel;
import planbook.templates.copacking.CopackingModel;
import planbook.templates.model.Feature;
import planbook.templates.model.Model;
import planbook.templates.model.Scenarios;
import planbook.templates.model.Task;
import planbook.templates.network.NetworkModel;
import planbook.templates.promising.PromisingModel;
import planbook.templates.shaping.ShapingModel;

/** The models of this release. */
public final class Catalog {
  private static final List<Model> MODELS =
      List.of(
          new CopackingModel(),
          new PromisingModel(),
          new ContractsModel(),
          new NetworkModel(),
          new ShapingModel());

  private static final Map<String, CompareTask> COMPARE_TASKS = new ConcurrentHashMap<>();

  private Catalog() {}

  public static List<Model> models() {
    return MODELS;
  }

  /** The model's own tasks, the one that every model has, and one for each feature. */
  public static List<Task> tasksOf(Model model) {
    List<Task> tasks = new ArrayList<>(model.tasks());
    tasks.add(compareTaskOf(model));
    featuresOf(model).forEach(feature -> tasks.add(new SetupTask(feature)));
    return List.copyOf(tasks);
  }

  /** The model's own features, and then the one that every model has. */
  public static List<Feature> featuresOf(Model model) {
    return Stream.concat(model.features().stream(), Stream.of(Scenarios.FEATURE)).toList();
  }

  /** All that a workbook of the model may hold: its own input, and the scenarios. */
  public static Schema schemaOf(Model model) {
    return model.schema().and(List.of(compareTaskOf(model).setting()), List.of(Scenarios.SHEET));
  }

  /** Built on first use, since it loads the model's schema and tasks. */
  private static CompareTask compareTaskOf(Model model) {
    return COMPARE_TASKS.computeIfAbsent(model.name(), name -> CompareTask.of(model));
  }

  /**
   * The model of this name.
   *
   * @param where the cell that names the model, if one does
   */
  public static Model named(String name, @Nullable CellAddress where) throws BadInputException {
    List<String> names = MODELS.stream().map(Model::name).toList();
    return MODELS.stream()
        .filter(model -> Names.foldLabel(name).equals(model.name()))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    List.of(
                        new Problem(
                            where,
                            "Model "
                                + name
                                + " is not known"
                                + Names.advice(
                                    name, names, "use " + String.join(" or ", names))))));
  }
}
