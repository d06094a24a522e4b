package org.example.plugin;

import org.equitour.api.search.Neighborhood;
import org.equitour.testkit.ComponentContract;

class RotationTest extends ComponentContract {
  RotationTest() {
    super(new ExamplePlugin(), Neighborhood.class, "rotation");
  }
}
