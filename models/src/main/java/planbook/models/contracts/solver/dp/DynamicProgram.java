package planbook.models.contracts.solver.dp;

import java.util.Arrays;
import planbook.models.contracts.input.StockCosts;
import planbook.models.contracts.solver.bfgs.BoundedBfgs;

/**
 * The dynamic program of a zero-lead-time contract. For given ceilings, a pass backwards finds the
 * base-stock levels and the cost, and a pass forwards the stock's distribution and the gradient.
 *
 * <p>Its cost leaves out what no decision changes: the fee, and the price of the expected demand
 * less the opening stock. It is convex in the ceilings.
 */
public final class DynamicProgram implements BoundedBfgs.Objective {
  private final StockGrid grid;
  private final OrderBounds bounds;
  private final Stage[] stages;
  private final CostToGo[] curves;
  private final double[] levels;
  private final double[] slack;
  private final double[] closing;

  /** Follows each period's stock in a window around the guess for it. */
  public DynamicProgram(StockGrid grid, int zoom, OrderBounds bounds, double[] guess) {
    this.grid = grid;
    this.bounds = bounds;
    stages = Arrays.copyOfRange(grid.stages(zoom), bounds.now(), grid.part.periods());
    curves = new CostToGo[stages.length];
    levels = new double[stages.length];
    slack = new double[stages.length];
    Resolution resolution = grid.resolution;
    StockCosts costs = grid.part.costs();
    double toCome = 0;
    double widestStep = 0;
    for (Stage stage : stages) {
      toCome += stage.variance;
      widestStep = Math.max(widestStep, stage.step);
    }
    double scale = zoom == 0 ? Math.sqrt(toCome) : grid.spread(zoom);
    double soFar = 0;
    double worstPeriod = 0;
    int mostPoints = 0;
    for (int i = 0; i < stages.length; i++) {
      Stage stage = stages[i];
      slack[i] = Math.max(resolution.slack() * scale, 3 * widestStep);
      double reach = resolution.reach() * Math.sqrt(soFar);
      curves[i] =
          new CostToGo(
              stage,
              guess[i] - slack[i] - Math.max(reach, worstPeriod + reach / 4),
              guess[i] + slack[i] + reach,
              grid.price
                  + costs.salvage()
                  + (stages.length - i) * (costs.holding() + costs.backorder()));
      soFar += stage.variance;
      worstPeriod = Math.max(worstPeriod, stage.highest * stage.step);
      mostPoints = Math.max(mostPoints, curves[i].costs.length + stage.chances.length);
    }
    closing = new double[mostPoints];
  }

  /** Entry 0 of the ceilings is not used, as the first order is chosen within its range. */
  @Override
  public double value(double[] ceilings) {
    for (int i = stages.length - 1; i >= 0; i--) {
      periodCosts(i);
      if (i < stages.length - 1) {
        addLaterCosts(i, ceilings[i + 1]);
      }
      levels[i] = curves[i].padAndMinimise();
    }
    return curves[0].at(bounds.stock() + firstOrder());
  }

  private void periodCosts(int i) {
    StockCosts costs = grid.part.costs();
    boolean last = i == stages.length - 1;
    double onCover = costs.holding() + (last ? grid.price - costs.salvage() : 0);
    double onShortfall = costs.holding() + costs.backorder() - (last ? costs.salvage() : 0);
    Stage stage = stages[i];
    double[] curve = curves[i].costs;
    for (int j = CostToGo.PADDING; j < curve.length - CostToGo.PADDING; j++) {
      long point = curves[i].firstPoint + j;
      curve[j] = onCover * stage.step * point + onShortfall * stage.shortfall(point);
    }
  }

  private void addLaterCosts(int i, double ceiling) {
    double[] curve = curves[i].costs;
    double[] chances = stages[i].chances;
    CostToGo next = curves[i + 1];
    double floor = ceiling * bounds.floorShare()[i + 1];
    double level = levels[i + 1];
    double atLevel = next.at(level);
    int end = curve.length - CostToGo.PADDING;
    for (int j = CostToGo.PADDING; j < end + chances.length - 1; j++) {
      double stock = closingStock(i, j);
      closing[j] =
          stock + floor > level
              ? next.at(stock + floor)
              : stock + ceiling < level ? next.at(stock + ceiling) : atLevel;
    }
    for (int k = 0; k < chances.length; k++) {
      double chance = chances[k];
      for (int j = CostToGo.PADDING; j < end; j++) {
        curve[j] += chance * closing[j + k];
      }
    }
  }

  @Override
  public void gradient(double[] ceilings, double[] gradient) {
    Arrays.fill(gradient, 0);
    for (CostToGo curve : curves) {
      Arrays.fill(curve.chances, 0);
    }
    curves[0].addProbability(bounds.stock() + firstOrder(), 1);
    curves[0].foldPadding();
    for (int i = 1; i < stages.length; i++) {
      gradient[i] = advance(i - 1, ceilings[i]);
    }
  }

  /** Carries the stock's distribution into the next period, and returns its ceiling's slope. */
  private double advance(int i, double ceiling) {
    double[] before = curves[i].chances;
    double[] chances = stages[i].chances;
    int end = before.length + chances.length - 1;
    Arrays.fill(closing, 0, end, 0);
    for (int j = 0; j < before.length; j++) {
      double chance = before[j];
      if (chance > 1e-15) {
        for (int k = 0; k < chances.length; k++) {
          closing[j + k] += chance * chances[k];
        }
      }
    }
    CostToGo next = curves[i + 1];
    double floorShare = bounds.floorShare()[i + 1];
    double floor = ceiling * floorShare;
    double level = levels[i + 1];
    double atLevel = 0;
    double slope = 0;
    for (int j = 0; j < end; j++) {
      double chance = closing[j];
      double stock = closingStock(i, j);
      if (chance == 0) {
        continue;
      }
      if (stock + floor > level) {
        slope += chance * floorShare * next.addProbability(stock + floor, chance);
      } else if (stock + ceiling < level) {
        slope += chance * next.addProbability(stock + ceiling, chance);
      } else {
        atLevel += chance;
      }
    }
    next.addProbability(level, atLevel);
    next.foldPadding();
    return slope;
  }

  private double closingStock(int i, int index) {
    return (curves[i].firstPoint + index - stages[i].highest) * stages[i].step;
  }

  private double firstOrder() {
    return bounds.nearest(0, levels[0] - bounds.stock());
  }

  public double level(int i) {
    // Certain demand puts a kink in the cost. The grid smooths it, which shifts the level a little.
    Stage stage = stages[i];
    boolean atCorner = stage.certain && Math.abs(levels[i] - stage.expected) <= 1.5 * stage.step;
    return atCorner ? stage.expected : levels[i];
  }

  /** Whether the true level lies beyond all stock that can occur. */
  public boolean isOutOfReach(int i) {
    return curves[i].isAtEdge(levels[i]);
  }

  /** The mean stock after the order, as of the last call of {@link #gradient}. */
  public double meanStock(int i) {
    return curves[i].meanStock();
  }

  /** How far the mean stock may be from its guess before the window cuts off what matters. */
  public double slack(int i) {
    return slack[i];
  }

  /** A ceiling that no stock in the windows would reach, so that a higher one cannot gain. */
  public double ampleCeiling(int i) {
    return Math.max(0, curves[i].stockAt(curves[i].costs.length) - closingStock(i - 1, 0));
  }
}
