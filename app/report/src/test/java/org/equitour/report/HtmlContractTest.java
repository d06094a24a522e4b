package org.equitour.report;

import org.equitour.api.io.PlanWriter;
import org.equitour.testkit.ComponentContract;

class HtmlContractTest extends ComponentContract {
  HtmlContractTest() {
    super(new ReportPlugin(), PlanWriter.class, "html");
  }
}
