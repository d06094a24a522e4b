package org.equitour.formats.map;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.equitour.api.io.PlanWriter;
import org.equitour.api.model.Assignment;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Place;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Point;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.Roads;
import org.equitour.api.model.Route;
import org.equitour.api.model.RunInfo;
import org.equitour.api.model.StandardRule;
import org.equitour.api.model.Status;
import org.equitour.api.model.Vehicle;
import org.equitour.formats.Text;
import org.equitour.formats.distance.Geo;
import org.equitour.formats.plan.JsonPlanReader;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

class MapWritersTest {
  private static final Matrix COSTS = Matrix.of(new double[][] {{0, 1}, {1, 0}});
  private static final String AWKWARD = "=1+1 <b> & \"é\" ]]> 😀";

  private record OneBend(String label, String credit) implements Roads {
    @Override
    public List<Point> way(int from, int to) {
      return List.of(new Point(52, 5), new Point(52.5 + from, 1e-7));
    }
  }

  private static ProblemBuilder trip(Place stop) {
    return Problem.builder().place("d", 52, 5).place(stop).distanceRule(StandardRule.HAVERSINE);
  }

  private static Route route(String vehicle, String start, String end, String... stops) {
    List<Double> times = IntStream.range(0, stops.length).mapToObj(at -> 60.0 + at).toList();
    return new Route(
        vehicle, start, end, List.of(stops), 12, 0, 0, OptionalDouble.of(90), 90, times);
  }

  private static Text write(PlanWriter writer, ProblemBuilder builder, Route... routes)
      throws IOException {
    OptionalDouble none = OptionalDouble.empty();
    RunInfo run = new RunInfo(1, 1, 0, 0, Map.of());
    Plan plan = new Plan(Status.FEASIBLE, "min-max", none, none, List.of(routes), List.of(), run);
    assertThat(writer.refusal(builder.build())).isEmpty();
    return Text.written(writer, builder.build(), plan);
  }

  private static String geoJson(ProblemBuilder problem, Route... routes) throws IOException {
    return write(new GeoJsonWriter(), problem, routes).text().replace('"', '\'');
  }

  private static Element gpx(ProblemBuilder problem, Route... routes) throws Exception {
    return DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(write(new GpxWriter(), problem, routes).text())))
        .getDocumentElement();
  }

  private static List<Element> all(Element root, String tag) {
    NodeList nodes = root.getElementsByTagNameNS("http://www.topografix.com/GPX/1/1", tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(at -> (Element) nodes.item(at)).toList();
  }

  private static List<String> points(Element root, String tag) {
    return all(root, tag).stream()
        .map(point -> point.getAttribute("lat") + " " + point.getAttribute("lon"))
        .toList();
  }

  @Test
  void geoJsonHasALineForEachDrivenRouteAndAPointForEachPlace() throws IOException {
    Place stop = Place.at("a", 53, 6).withService(30).with(Place.DEMAND, 2);
    ProblemBuilder problem =
        trip(stop.withNote("order", "A7").withNote("note_order", "")).place("b", 1, 2).vehicles(2);
    assertThat(geoJson(problem, route("1", "d", "d"), route("2", "d", "d", "a")))
        .isEqualTo(
            """
            {'type':'FeatureCollection','features':[
            {'type':'Feature','properties':{'role':'route','vehicle':'2','start':'d','end':'d',\
            'stops':['a'],'distance':12.0,'duration':90.0,'workload':90.0},\
            'geometry':{'type':'LineString','coordinates':[[5,52],[6,53],[5,52]]}},
            {'type':'Feature','properties':{'role':'depot','id':'d'},\
            'geometry':{'type':'Point','coordinates':[5,52]}},
            {'type':'Feature','properties':{'role':'unvisited','id':'b'},\
            'geometry':{'type':'Point','coordinates':[2,1]}},
            {'type':'Feature','properties':{'role':'stop','id':'a','vehicle':'2','order':1,\
            'time':60.0,'service':30.0,'demand':2.0,'note_note_order':'A7','note_order':''},\
            'geometry':{'type':'Point','coordinates':[6,53]}}]}
            """);
  }

  @Test
  void geoJsonReadsBackAsAPlanWhateverItsTexts() throws IOException {
    String id = AWKWARD + "\0\uD800";
    ProblemBuilder problem =
        trip(Place.at(id, 53, 6).withNote("stops", "3").withNote("end", ""))
            .fleet(List.of(Vehicle.named("idle"), Vehicle.named(AWKWARD).to(Vehicle.OPEN)));
    Text text =
        write(new GeoJsonWriter(), problem, route("idle", "d", "d"), route(AWKWARD, "d", null, id));
    assertThat(new JsonPlanReader().read(text, problem.build()))
        .containsExactly(new Assignment(AWKWARD, List.of(id)));
  }

  @Test
  void aLineOnOneSpotStillHasTwoPositions() throws IOException {
    assertThat(geoJson(trip(Place.at("a", 53, 6)), route("1", null, null, "a")))
        .contains("'coordinates':[[6,53],[6,53]]");
  }

  @Test
  void aLineIsCutAtTheAntimeridian() throws IOException {
    ProblemBuilder fiji = trip(Place.at("a", -16, 179)).place("b", -20, 183);
    assertThat(geoJson(fiji, route("1", "a", "a", "b")))
        .contains(
            "'MultiLineString','coordinates':[[[179,-16],[180,-17]],"
                + "[[-180,-17],[-177,-20],[-180,-17]],[[180,-17],[179,-16]]]");
  }

  @Test
  void degreesAndMinutesBecomeDecimal() throws IOException {
    ProblemBuilder problem = trip(Place.at("a", 38.24, -20.42)).distanceRule(new Geo());
    assertThat(geoJson(problem, route("1", "d", "d", "a"))).contains("[-20.7,38.4]");
  }

  @Test
  void bothFollowTheRoadsAndCreditThem() throws Exception {
    ProblemBuilder problem =
        trip(Place.at("a", 53, 6)).roads(new OneBend("by car", "© Mappers"), COSTS, COSTS);
    Route route = route("1", "d", null, "a");
    assertThat(geoJson(problem, route))
        .contains("'attribution':'© Mappers'", "[[5,52],[0.0000001,52.5],[6,53]]");
    Element gpx = gpx(problem, route);
    assertThat(points(gpx, "trkpt")).containsExactly("52 5", "52.5 0.0000001", "53 6");
    assertThat(points(gpx, "rtept")).containsExactly("52 5", "53 6");
    assertThat(all(gpx, "metadata").get(0).getTextContent()).contains("by car", "© Mappers");
    assertThat(all(gpx, "*").stream().filter(at -> gpx.isSameNode(at.getParentNode())))
        .extracting(Element::getTagName)
        .containsExactly("metadata", "wpt", "wpt", "rte", "trk");
  }

  @Test
  void gpxKeepsTextAndReplacesWhatXmlCannotHold() throws Exception {
    Place stop =
        Place.at(AWKWARD, 53, 180)
            .withNote("Gate", "a\0\u001B\uFFFF\uDC00b")
            .withNote("Empty", "")
            .withNote("<i>", "&amp;");
    Element gpx = gpx(trip(stop), route("idle", "d", "d"), route("<v>", "d", "d", AWKWARD));
    assertThat(all(all(gpx, "wpt").get(1), "*"))
        .extracting(part -> part.getTagName() + "=" + part.getTextContent())
        .containsExactly(
            "name=" + AWKWARD,
            "cmt=Vehicle <v>, stop 1",
            "desc=Gate: a" + "\uFFFD".repeat(4) + "b\n<i>: &amp;",
            "type=stop");
    assertThat(all(gpx, "rte")).hasSize(1);
    assertThat(points(gpx, "rtept")).containsExactly("52 5", "53 -180", "52 5");
    assertThat(all(gpx, "trk")).isEmpty();
  }

  @Test
  void bothRefuseWhatIsNotOnTheGlobe() {
    for (PlanWriter writer : List.of(new GeoJsonWriter(), new GpxWriter())) {
      assertThat(writer.refusal(Problem.builder().place("d", 1, 2).build()).orElseThrow())
          .contains("needs latitudes and longitudes, but the places have x and y");
      assertThat(writer.refusal(trip(Place.named("a")).distances(COSTS).build()).orElseThrow())
          .contains("place 'a' has no coordinates");
      assertThat(writer.refusal(trip(Place.at("a", 91, 0)).distances(COSTS).build()).orElseThrow())
          .contains("place 'a' lies beyond a pole");
    }
  }
}
