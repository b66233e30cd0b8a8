package planbook.models.copacking.solver.simplex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import planbook.models.ortools.NativeSolvers;

class SetProgramTest {
  private record Item(int set, SparseVector vector, double cost) {}

  private static final double PENALTY = 1000;

  /** Each program is solved, gains columns, loses some, and is solved again from a copy. */
  @Test
  void randomProgramsAgreeWithClpAfterEveryChange() {
    for (int seed = 0; seed < 150; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int rows = 1 + random.nextInt(seed < 140 ? 12 : 120);
      int sets = 1 + random.nextInt(3 * rows);
      double[] rightHandSide = random.ints(rows, 0, 4 * sets).asDoubleStream().toArray();
      double[] slackCosts =
          random.ints(rows, 0, 2).mapToDouble(equality -> equality * PENALTY).toArray();
      List<LinearProgram.Variable> variables =
          Stream.generate(
                  () ->
                      new LinearProgram.Variable(
                          vector(random, rows, -2), random.nextInt(-5, 9), random.nextInt(1, 4)))
              .limit(rows / 2)
              .toList();
      IntPredicate isLazy =
          row ->
              slackCosts[row] == 0
                  && variables.stream().allMatch(variable -> variable.vector().at(row) == 0);
      List<Item> items =
          new ArrayList<>(
              IntStream.range(0, sets).mapToObj(set -> item(random, set, rows)).toList());
      SetProgram<Item> lp =
          new SetProgram<>(
              new LinearProgram(
                  rightHandSide,
                  slackCosts,
                  DoubleStream.generate(() -> PENALTY).limit(rows).toArray(),
                  variables,
                  isLazy),
              List.copyOf(items),
              Item::vector,
              Item::cost);
      for (int round = 0; round < 4; round++) {
        for (int i = 0; i < 2 * sets; i++) {
          Item item = item(random, random.nextInt(sets), rows);
          items.add(item);
          lp.add(item.set, item, item.cost);
        }
        int set = random.nextInt(sets);
        Item heaviest = lp.mix(set).get(0).item();
        if (items.stream().anyMatch(item -> item.set == set && !item.equals(heaviest))) {
          items.remove(heaviest);
          lp.reprice(set, item -> items.contains(item) ? item.cost : Double.POSITIVE_INFINITY);
        }
        lp = round % 2 == 0 ? lp : new SetProgram<>(lp);
        lp.solve(0, () -> false);

        assertThat(lp.value())
            .as("seed %d", seed)
            .isCloseTo(clp(rightHandSide, slackCosts, variables, items, sets), within(1e-3));
      }
    }
  }

  private static Item item(SplittableRandom random, int set, int rows) {
    return new Item(set, vector(random, rows, 1), random.nextInt(20));
  }

  /** Small whole entries make many ties, and so degenerate pivots. */
  private static SparseVector vector(SplittableRandom random, int rows, int least) {
    int[] used = random.ints(random.nextInt(1, 5), 0, rows).distinct().toArray();
    return new SparseVector(
        used,
        random
            .ints(used.length, least, 6)
            .mapToDouble(entry -> entry == 0 ? 0.5 : entry)
            .toArray());
  }

  private static double clp(
      double[] rightHandSide,
      double[] slackCosts,
      List<LinearProgram.Variable> variables,
      List<Item> items,
      int sets) {
    MPSolver solver = NativeSolvers.create("CLP");
    MPConstraint[] rows =
        Arrays.stream(rightHandSide)
            .mapToObj(value -> solver.makeConstraint(value, value))
            .toArray(MPConstraint[]::new);
    MPConstraint[] weights =
        Stream.generate(() -> solver.makeConstraint(1, 1)).limit(sets).toArray(MPConstraint[]::new);
    for (int row = 0; row < rows.length; row++) {
      add(solver, rows, SparseVector.of(row, 1), slackCosts[row], Double.POSITIVE_INFINITY);
      add(solver, rows, SparseVector.of(row, -1), PENALTY, Double.POSITIVE_INFINITY);
    }
    variables.forEach(
        variable -> add(solver, rows, variable.vector(), variable.cost(), variable.upperBound()));
    items.forEach(
        item -> weights[item.set].setCoefficient(add(solver, rows, item.vector, item.cost, 1), 1));
    assertThat(solver.solve()).isEqualTo(MPSolver.ResultStatus.OPTIMAL);
    double value = solver.objective().value();
    solver.delete();
    return value;
  }

  private static MPVariable add(
      MPSolver solver, MPConstraint[] rows, SparseVector vector, double cost, double upper) {
    MPVariable variable = solver.makeNumVar(0, upper, "");
    solver.objective().setCoefficient(variable, cost);
    for (int i = 0; i < vector.rows().length; i++) {
      rows[vector.rows()[i]].setCoefficient(variable, vector.values()[i]);
    }
    return variable;
  }
}
