package planbook.templates.model;

import java.util.List;

/** A task whose names are given once, and which by default reads no earlier results. */
public abstract class NamedTask implements Task {
  private final String name;
  private final String title;
  private final String firstSheet;

  protected NamedTask(String name, String title, String firstSheet) {
    this.name = name;
    this.title = title;
    this.firstSheet = firstSheet;
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final String title() {
    return title;
  }

  @Override
  public final String firstSheet() {
    return firstSheet;
  }

  @Override
  public List<String> readsBack() {
    return List.of();
  }
}
