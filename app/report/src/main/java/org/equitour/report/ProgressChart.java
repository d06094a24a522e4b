package org.equitour.report;

import java.io.IOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.equitour.api.model.Milestone;
import org.equitour.api.model.Workload;

/** The best value and the bound over time, which tells whether a longer run would pay. */
final class ProgressChart {
  private static final int WIDTH = 540;
  private static final int HEIGHT = 170;
  private static final int LEFT = 80;
  private static final int RIGHT = WIDTH - 80;
  private static final int TOP = 20;
  private static final int BOTTOM = HEIGHT - 26;

  /** Room for one line of text. */
  private static final int LINE = 14;

  private record Step(double seconds, double value) {}

  private final Report report;
  private final Html html;
  private final List<Step> best;
  private final List<Step> bound;
  private final double end;

  private ProgressChart(Report report, Html html) {
    this.report = report;
    this.html = html;
    best = steps(Milestone::best);
    bound = steps(Milestone::bound);
    end =
        DoubleStream.concat(
                DoubleStream.of(report.plan.run().seconds()),
                report.plan.run().progress().stream().mapToDouble(Milestone::seconds))
            .max()
            .orElseThrow();
  }

  private List<Step> steps(Function<Milestone, OptionalDouble> series) {
    return report.plan.run().progress().stream()
        .map(at -> new Step(at.seconds(), series.apply(at).orElse(Double.NaN)))
        .filter(step -> Double.isFinite(step.value()))
        .toList();
  }

  /** Writes nothing for a plan that was given and not searched for. */
  static void write(Report report, Html html) throws IOException {
    ProgressChart chart = new ProgressChart(report, html);
    if (!chart.best.isEmpty() || (report.boundOnly() && !chart.bound.isEmpty())) {
      chart.write();
    }
  }

  private void write() throws IOException {
    // Importing roads may take most of a run, so the axis begins near the first result.
    Axis x = Axis.covering(report.plan.run().progress().get(0).seconds(), end, 1, LEFT, RIGHT);
    Axis y = valueAxis();
    html.open("section", "id", "progress", "class", "card").element("h2", "Progress");
    html.open(
        "svg",
        "class",
        "chart",
        "viewBox",
        "0 0 " + WIDTH + " " + HEIGHT,
        "role",
        "img",
        "aria-label",
        story());
    for (double tick : y.ticks()) {
      html.element("path", "", "class", "rule", "d", "M" + LEFT + " " + y.at(tick) + "H" + RIGHT);
    }
    for (double tick : y.ticksApart(report.score)) {
      label(report.score.of(tick), "left", LEFT - 8, y.at(tick));
    }
    for (double tick : x.ticks()) {
      label(Unit.exact(tick) + " s", "below", x.at(tick), BOTTOM + LINE);
    }
    // The names stay apart where the lines meet.
    double boundAt = bound.isEmpty() ? Double.POSITIVE_INFINITY : y.at(last(bound).value());
    line(best, "best", "best plan", x, y, boundAt - LINE);
    line(bound, "bound", "bound", x, y, boundAt);
    html.close().element("p", story()).close();
  }

  /** A first plan far above the last would flatten all that follows, so it is cut off. */
  private Axis valueAxis() {
    DoubleSummaryStatistics values = new DoubleSummaryStatistics();
    if (best.isEmpty()) {
      bound.forEach(step -> values.accept(step.value()));
    } else {
      double result = last(best).value();
      best.forEach(step -> values.accept(Math.min(step.value(), result + Math.abs(result) / 2)));
      bound.forEach(step -> values.accept(Math.max(step.value(), last(bound).value() * 0.9)));
    }
    boolean minutes =
        report.problem.workload() == Workload.DURATION
            && (report.scoresLongest() || report.scoresTotal());
    return Axis.covering(values.getMin(), values.getMax(), minutes ? 60 : 1, BOTTOM, TOP);
  }

  /** Draws steps, and names them at their end, no lower than {@code lowest}. */
  private void line(List<Step> steps, String style, String name, Axis x, Axis y, double lowest)
      throws IOException {
    if (steps.isEmpty()) {
      return;
    }
    StringBuilder path = new StringBuilder();
    for (Step step : steps) {
      boolean first = path.isEmpty();
      path.append(first ? "M" : "H").append(x.at(step.seconds()));
      path.append(first ? " " : "V").append(y.at(step.value()));
    }
    path.append('H').append(x.at(end));
    // An inner svg clips what lies beyond the axis.
    int height = BOTTOM - TOP + 4;
    html.open(
        "svg",
        "y",
        TOP - 2,
        "height",
        height,
        "viewBox",
        "0 " + (TOP - 2) + " " + WIDTH + " " + height);
    html.element("path", "", "class", style, "d", path).close();
    double level = y.at(last(steps).value());
    html.element("circle", "", "class", style, "cx", x.at(end), "cy", level, "r", 3);
    label(name, style, RIGHT + 8, Math.min(lowest, level));
  }

  private void label(String text, String style, double x, double y) throws IOException {
    html.element("text", text, "class", style, "x", x, "y", y);
  }

  private String story() {
    List<Step> steps = best.isEmpty() ? bound : best;
    double result = last(steps).value();
    Step reached = steps.stream().filter(step -> step.value() == result).findFirst().orElseThrow();
    String first = report.score.of(steps.get(0).value());
    return "The first %s was %s. The best, %s, came after %s of %s s."
        .formatted(
            best.isEmpty() ? "bound" : "plan",
            first,
            report.score.of(result),
            Unit.fixed(reached.seconds(), 1),
            Unit.fixed(end, 1));
  }

  private static Step last(List<Step> steps) {
    return steps.get(steps.size() - 1);
  }
}
