package org.equitour.api.io;

import java.util.List;
import org.equitour.api.Kind;
import org.equitour.api.model.Place;
import org.equitour.api.model.Vehicle;

/** Reads one format of vehicle list. */
@Kind("fleet-reader")
public interface FleetReader {
  /** Returns whether the content looks like this format, even if damaged. Must be quick. */
  boolean recognises(Source source);

  /** Reads vehicles that start and end at the given places. */
  List<Vehicle> read(Source source, List<Place> places);
}
