package org.equitour.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.graphhopper.routing.Dijkstra;
import com.graphhopper.routing.querygraph.QueryGraph;
import com.graphhopper.routing.subnetwork.TarjanSCC;
import com.graphhopper.routing.util.EdgeFilter;
import com.graphhopper.routing.util.TraversalMode;
import com.graphhopper.storage.BaseGraph;
import com.graphhopper.storage.RAMDirectory;
import com.graphhopper.storage.index.LocationIndexTree;
import com.graphhopper.util.FetchMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.equitour.api.io.RoadFile;
import org.equitour.api.model.Place;
import org.equitour.api.model.Travel;
import org.equitour.fixtures.StreetMap;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The matrices equal single queries by GraphHopper's own snapping and plain Dijkstra. */
class SingleQueriesTest extends RoadTest {
  private final SplittableRandom random = new SplittableRandom(1);

  @ParameterizedTest
  @EnumSource
  void inAMadeUpTown(Mode mode) {
    compare(file(StreetMap.town(9, random)), mode, 150, 80);
  }

  @ParameterizedTest
  @EnumSource
  @EnabledIfSystemProperty(named = "equitour.data", matches = ".+")
  void inAndorra(Mode mode) {
    Path file = Path.of(System.getProperty("equitour.data"), "instances/roads/andorra.osm.pbf");
    compare(RoadFile.at(file).uncached(), mode, 1000, 300);
  }

  private void compare(RoadFile file, Mode mode, int count, int samples) {
    OsmNetwork network = new OsmNetwork(Extract.at(file.path()), mode);
    BaseGraph graph = network.graph();
    EdgeFilter connected = connected(network);
    Place[] places = scatter(graph, connected, count);
    Travel travel = travel(file, mode, places);
    LocationIndexTree index = new LocationIndexTree(graph, new RAMDirectory());
    index.prepareIndex();

    for (int sample = 0; sample < samples; sample++) {
      int from = random.nextInt(count);
      int to = random.nextInt(count);
      var ends =
          IntStream.of(from, to)
              .mapToObj(i -> places[i].point())
              .map(point -> index.findClosest(point.x(), point.y(), connected))
              .toList();
      var single =
          new Dijkstra(QueryGraph.create(graph, ends), network, TraversalMode.NODE_BASED)
              .calcPath(ends.get(0).getClosestNode(), ends.get(1).getClosestNode());

      String way = from + " to " + to;
      assertThat(single.isFound()).as(way).isTrue();
      assertThat(travel.duration(from, to)).as(way).isCloseTo(single.getTime() / 1e3, within(0.5));
      assertThat(travel.distance(from, to)).as(way).isCloseTo(single.getDistance(), within(0.5));
      assertThat(StreetMap.length(travel.roads().orElseThrow().way(from, to)))
          .as(way)
          .isCloseTo(single.getDistance(), within(0.5 + 1e-4 * single.getDistance()));
    }
  }

  private static EdgeFilter connected(OsmNetwork network) {
    BitSet nodes = new BitSet();
    Arrays.stream(
            TarjanSCC.findComponents(network.graph(), edge -> network.open(edge, false), true)
                .getBiggestComponent()
                .toArray())
        .forEach(nodes::set);
    return edge ->
        nodes.get(edge.getBaseNode()) && nodes.get(edge.getAdjNode()) && network.allowsStops(edge);
  }

  /**
   * Places lie a few metres off the middle of a stretch, where the nearest road is not in doubt.
   */
  private Place[] scatter(BaseGraph graph, EdgeFilter connected, int count) {
    List<Place> places = new ArrayList<>();
    while (places.size() < count) {
      var edge = graph.getEdgeIteratorStateForKey(2 * random.nextInt(graph.getEdges()));
      if (connected.accept(edge)) {
        var shape = edge.fetchWayGeometry(FetchMode.ALL);
        int i = random.nextInt(1, shape.size());
        double t = random.nextDouble(0.2, 0.8);
        places.add(
            Place.at(
                "p" + places.size(),
                t * shape.getLat(i - 1) + (1 - t) * shape.getLat(i) + random.nextDouble(3e-5),
                t * shape.getLon(i - 1) + (1 - t) * shape.getLon(i) + random.nextDouble(3e-5)));
      }
    }
    return places.toArray(new Place[0]);
  }
}
