package org.equitour.formats.map;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.equitour.api.io.PlanWriter;
import org.equitour.api.model.Place;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Point;
import org.equitour.api.model.Problem;
import org.equitour.api.model.Roads;
import org.equitour.api.model.Route;
import org.equitour.toolkit.text.Numbers;

/**
 * Writes GPX 1.1: a waypoint for each place, a route for each vehicle that drives and, where roads
 * are known, a track along them. Elements stand in the order that the format's schema demands.
 */
public final class GpxWriter implements PlanWriter {
  @Override
  public Optional<String> refusal(Problem problem) {
    return new Globe(problem).refusal("GPX");
  }

  @Override
  public void write(Problem problem, Plan plan, OutputStream out) throws IOException {
    Writing.write(problem, plan, out);
  }

  /** Apart from the writer, so that a run without this output loads no XML classes. */
  private record Writing(Problem problem, Globe globe, XMLStreamWriter xml) {
    static void write(Problem problem, Plan plan, OutputStream out) throws IOException {
      Writer text = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
      try {
        XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(text);
        new Writing(problem, new Globe(problem), xml).document(plan);
        xml.flush();
      } catch (XMLStreamException e) {
        throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
      }
      text.write('\n');
      text.flush();
    }

    private void document(Plan plan) throws XMLStreamException {
      xml.writeStartDocument("UTF-8", "1.0");
      open("gpx");
      xml.writeDefaultNamespace("http://www.topografix.com/GPX/1/1");
      xml.writeAttribute("version", "1.1");
      xml.writeAttribute("creator", "Equitour");
      Optional<Roads> roads = problem.travel().roads();
      if (roads.isPresent()) {
        open("metadata");
        element("desc", "Routes " + roads.get().label() + ". " + roads.get().credit());
        xml.writeEndElement();
      }
      for (Marker marker : Marker.all(problem, plan)) {
        waypoint(marker);
      }
      List<Route> driven = plan.routes().stream().filter(r -> !r.stops().isEmpty()).toList();
      for (Route route : driven) {
        route(route);
      }
      for (Route route : roads.isPresent() ? driven : List.<Route>of()) {
        track(route);
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
    }

    private void waypoint(Marker marker) throws XMLStreamException {
      String part =
          marker.route() == null
              ? ""
              : "Vehicle " + marker.route().vehicle() + ", stop " + marker.order();
      place("wpt", marker.place(), part);
      element("type", marker.role(problem));
      xml.writeEndElement();
    }

    private void route(Route route) throws XMLStreamException {
      open("rte");
      element("name", route.vehicle());
      for (int visit : route.visits(problem)) {
        place("rtept", visit, "");
        xml.writeEndElement();
      }
      xml.writeEndElement();
    }

    private void track(Route route) throws XMLStreamException {
      open("trk");
      element("name", route.vehicle());
      open("trkseg");
      for (Point point : globe.line(route)) {
        xml.writeCharacters("\n");
        xml.writeEmptyElement("trkpt");
        locate(point);
      }
      xml.writeEndElement();
      xml.writeEndElement();
    }

    /** Leaves the element open. */
    private void place(String tag, int index, String comment) throws XMLStreamException {
      Place place = problem.places().get(index);
      open(tag);
      locate(globe.point(index));
      element("name", place.id());
      element("cmt", comment);
      StringJoiner notes = new StringJoiner("\n");
      place
          .notes()
          .forEach(
              (heading, text) -> {
                if (!text.isEmpty()) {
                  notes.add(heading + ": " + text);
                }
              });
      element("desc", notes.toString());
    }

    /** The schema's decimals have no exponent. */
    private void locate(Point point) throws XMLStreamException {
      xml.writeAttribute("lat", Numbers.plain(point.x()));
      xml.writeAttribute("lon", Numbers.plain(point.y()));
    }

    private void open(String tag) throws XMLStreamException {
      xml.writeCharacters("\n");
      xml.writeStartElement(tag);
    }

    /** Writes nothing for an empty text. */
    private void element(String tag, String text) throws XMLStreamException {
      if (!text.isEmpty()) {
        StringBuilder held = new StringBuilder();
        text.codePoints().forEach(c -> held.appendCodePoint(isXml(c) ? c : 0xFFFD));
        xml.writeStartElement(tag);
        xml.writeCharacters(held.toString());
        xml.writeEndElement();
      }
    }

    /** XML 1.0 cannot hold any other character, even as a reference. The JDK does not check. */
    private static boolean isXml(int c) {
      return c == '\t'
          || c == '\n'
          || c == '\r'
          || (c >= ' ' && c < 0xD800)
          || (c >= 0xE000 && c <= 0xFFFD)
          || c > 0xFFFF;
    }
  }
}
