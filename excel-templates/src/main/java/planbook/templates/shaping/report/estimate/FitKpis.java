package planbook.templates.shaping.report.estimate;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import planbook.io.report.Format;
import planbook.models.shaping.solver.estimation.Fit;
import planbook.templates.model.Kpi;
import planbook.templates.model.Words;
import planbook.templates.shaping.input.choice.ChoiceFits;

/** How well the choice models fit, over all customer types. */
public record FitKpis(List<ChoiceFits.OfType> fits) {
  private double sum(ToDoubleFunction<Fit> figure) {
    return fits.stream().map(ChoiceFits.OfType::fit).mapToDouble(figure).sum();
  }

  public List<Kpi> all(Kpi seconds) {
    double likelihood = sum(Fit::logLikelihood);
    double parameters = sum(fit -> fit.model().parameters());
    double choices = sum(fit -> (double) fit.choices());
    return List.of(
        new Kpi(
            "Log-likelihood",
            likelihood,
            Format.DECIMAL,
            "Closer to 0 explains the choices better"),
        new Kpi(
            "AIC",
            2 * parameters - 2 * likelihood,
            Format.DECIMAL,
            "Lower is better; it charges for each parameter"),
        new Kpi(
            "BIC",
            parameters * Math.log(choices) - 2 * likelihood,
            Format.DECIMAL,
            "The same with a higher charge; use it to choose Classes"),
        seconds,
        new Kpi(
            "Plain logit log-likelihood",
            sum(Fit::plainLogLikelihood),
            Format.DECIMAL,
            "If all customers of a type had the same tastes"),
        new Kpi("Parameters", parameters, Format.WHOLE, "Means, deviations and class shares"),
        new Kpi("Customers", sum(Fit::customers), Format.WHOLE, "Who made the choices"),
        new Kpi("Choices", choices, Format.WHOLE, "Occasions on which they chose"));
  }

  public List<String> summary() {
    List<String> lines = new ArrayList<>(List.of("How customers choose"));
    for (ChoiceFits.OfType each : fits) {
      Fit fit = each.fit();
      lines.add(
          "The fit"
              + (each.type().isEmpty() ? "" : " for " + each.type())
              + " converged on "
              + Words.count((double) fit.choices(), "choice")
              + " of "
              + Words.count(fit.customers(), "customer")
              + ". Its log-likelihood is "
              + Words.number(fit.logLikelihood())
              + ", against "
              + Words.number(fit.plainLogLikelihood())
              + " if they all had the same tastes.");
    }
    lines.add("Coefficients says what they like, and how much they differ in that.");
    return lines;
  }
}
