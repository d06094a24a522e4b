package org.example.plugin;

import org.equitour.api.search.Objective;
import org.equitour.testkit.ComponentContract;

class OvertimeTest extends ComponentContract {
  OvertimeTest() {
    // The kit's routes are too short to run over the default shift.
    super(new ExamplePlugin(), Objective.class, "overtime:shift=100,rate=3");
  }
}
