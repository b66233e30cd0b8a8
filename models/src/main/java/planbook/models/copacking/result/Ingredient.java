package planbook.models.copacking.result;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A material of one product, with how much of it a unit uses. */
record Ingredient(MaterialPlan plan, double perUnit) {
  /** Each product's ingredients. */
  static List<List<Ingredient>> byProduct(int products, List<MaterialPlan> materials) {
    List<List<Ingredient>> bills =
        Stream.<List<Ingredient>>generate(ArrayList::new).limit(products).toList();
    materials.forEach(
        plan ->
            plan.material()
                .uses()
                .forEach(use -> bills.get(use.product()).add(new Ingredient(plan, use.perUnit()))));
    return bills;
  }

  /** How many more units the material allows in a week. */
  double spareUnits(int week) {
    return (plan.spare(week) + 1e-7) / perUnit;
  }
}
