package org.equitour.report;

import org.equitour.api.Plugin;
import org.equitour.api.Registry;
import org.equitour.api.io.PlanWriter;

/** The HTML report. */
public final class ReportPlugin implements Plugin {
  @Override
  public String name() {
    return "report";
  }

  @Override
  public void register(Registry registry) {
    registry.addInstance(
        PlanWriter.class,
        "html",
        "One page that works offline: map, workloads, progress and a sheet for each driver",
        new HtmlWriter());
  }
}
