package org.equitour.cli;

import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.equitour.engine.Progress;

/** A bar on a terminal, and under --debug a line for each better value. */
final class ProgressDisplay implements Consumer<Progress> {
  private static final int BAR_WIDTH = 20;
  private static final long REDRAW_MILLIS = 100;

  private final Console console;
  private long drawnAt;
  private OptionalDouble logged = OptionalDouble.empty();

  ProgressDisplay(Console console) {
    this.console = console;
  }

  @Override
  public void accept(Progress progress) {
    if (console.debug() && !progress.best().equals(logged)) {
      logged = progress.best();
      console.error(figures(progress));
    }
    long now = progress.elapsed().toMillis();
    if (console.live() && (drawnAt == 0 || now - drawnAt >= REDRAW_MILLIS)) {
      drawnAt = now;
      int filled = (int) (progress.share() * BAR_WIDTH);
      console.passing(
          "[%s%s] %3d%%  %s"
              .formatted(
                  "#".repeat(filled),
                  "-".repeat(BAR_WIDTH - filled),
                  (int) (100 * progress.share()),
                  figures(progress)));
    }
  }

  private static String figures(Progress progress) {
    return "%s s  best %s  bound %s"
        .formatted(
            Text.fixed(progress.elapsed().toMillis() / 1e3, 1),
            Text.number(progress.best()),
            Text.number(progress.bound()));
  }
}
