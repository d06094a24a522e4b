package org.equitour.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.equitour.api.InputException;
import org.equitour.api.Registry;
import org.equitour.api.io.FleetReader;
import org.equitour.api.io.MatrixReader;
import org.equitour.api.io.PlanReader;
import org.equitour.api.io.PlanWriter;
import org.equitour.api.io.ProblemReader;
import org.equitour.api.io.Source;
import org.equitour.api.io.WorkbookReader;
import org.equitour.api.io.WorkbookReader.Sheet;
import org.equitour.api.model.Assignment;
import org.equitour.api.model.DistanceRule;
import org.equitour.api.model.Matrix;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Point;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.RadialRule;
import org.equitour.api.model.Route;
import org.equitour.api.model.Vehicle;
import org.junit.jupiter.api.Test;

/** The contracts of readers, writers and distance rules catch what they should. */
class WrongFormatsTest {
  private static final String FILE = "<counted>\n3\n1 2 3\n";

  /** Reads the words of a format that counts them first, and trusts the count. */
  abstract static class Counted {
    public boolean recognises(Source source) {
      return source.text().startsWith("<counted>");
    }

    List<String> words(Source source) {
      String[] words = source.text().split("\\s+", -1);
      return IntStream.range(0, Integer.parseInt(words[1])).mapToObj(i -> words[2 + i]).toList();
    }
  }

  private static class Stops extends Counted implements ProblemReader {
    @Override
    public ProblemBuilder read(Source source) {
      ProblemBuilder problem = Problem.builder();
      words(source).forEach(id -> problem.place(id, 0, 0));
      return problem;
    }
  }

  private static final class Vehicles extends Counted implements FleetReader {
    @Override
    public void read(Source source, ProblemBuilder problem) {
      problem.fleet(words(source).stream().map(id -> Vehicle.named(id).from("nowhere")).toList());
    }
  }

  private static final class Costs extends Counted implements MatrixReader {
    @Override
    public void read(Source source, ProblemBuilder problem) {
      if (!source.text().equals(FILE)) {
        throw new InputException("bad file");
      }
      problem.distances(Matrix.of(new double[4][4]));
    }
  }

  /** Writes each route on a line, and reads every line as the first vehicle's. */
  private static final class Lines extends Counted implements PlanReader, PlanWriter {
    @Override
    public void write(Problem problem, Plan plan, OutputStream out) throws IOException {
      print(out, "<counted>");
      for (Route route : plan.routes()) {
        print(out, "\n" + String.join("\t", route.stops()));
      }
    }

    @Override
    public List<Assignment> read(Source source, Problem problem) {
      String vehicle = problem.fleet().vehicle(0).id();
      return source
          .text()
          .lines()
          .skip(1)
          .map(line -> new Assignment(vehicle, List.of(line.split("\t", -1))))
          .toList();
    }
  }

  private static void print(OutputStream out, String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void aReaderThatTrustsItsFile() {
    Wrong.of(ProblemReader.class, new Stops()).isCaught("throws java.lang.", FILE);
  }

  @Test
  void aReaderThatMissesItsOwnFilesOrTakesOthers() {
    Wrong.of(ProblemReader.class, new Stops()).isCaught("does not recognise a sample", "other");
    ProblemReader greedy =
        new Stops() {
          @Override
          public boolean recognises(Source source) {
            return true;
          }
        };
    Wrong.of(ProblemReader.class, greedy).isCaught("does too, so neither can read it", FILE);
  }

  @Test
  void aWorkbookReaderThatTrustsItsFile() {
    WorkbookReader trusting =
        new WorkbookReader() {
          @Override
          public boolean recognises(byte[] content) {
            return true;
          }

          @Override
          public List<Sheet> sheets(byte[] content) {
            Objects.checkIndex(content[0], content.length);
            return List.of();
          }
        };
    Wrong.of(WorkbookReader.class, trusting).isCaught("throws java.lang.IndexOutOfBounds", "AgAA");
  }

  @Test
  void aReaderNeedsSamples() {
    ComponentContract contract =
        new ComponentContract(
            Wrong.of(ProblemReader.class, new Stops()), ProblemReader.class, "wrong") {};
    assertThatThrownBy(contract::contract).hasMessageContaining("override samples");
  }

  @Test
  void aFleetAtNoPlace() {
    Wrong.of(FleetReader.class, new Vehicles()).isCaught("into a malformed problem", FILE);
  }

  @Test
  void anErrorThatNamesNoFile() {
    Wrong.of(MatrixReader.class, new Costs()).isCaught("does not name the file", FILE);
  }

  @Test
  void aFormatThatDoesNotReadBack() {
    Consumer<Registry> both =
        Wrong.of(PlanReader.class, new Lines())
            .registration()
            .andThen(Wrong.of(PlanWriter.class, new Lines()).registration());
    new Wrong(PlanReader.class, both).isCaught("gets back other routes than were written");
    new Wrong(PlanWriter.class, both).isCaught("gets back other routes than were written");
  }

  @Test
  void writers() {
    Wrong.of(PlanWriter.class, (problem, plan, out) -> out.close()).isCaught("closes the stream");
    Wrong.of(PlanWriter.class, (problem, plan, out) -> out.flush()).isCaught("writes nothing");
    Wrong.of(
            PlanWriter.class,
            (problem, plan, out) -> print(out, "%.2f".formatted(plan.value().orElseThrow())))
        .isCaught("Locale.ROOT");
    Wrong.of(
            PlanWriter.class,
            (problem, plan, out) -> print(out, plan.routes().get(0).end().strip()))
        .isCaught("throws java.lang.NullPointerException");
  }

  /** A function of the straight line, which claims to be metric. */
  record Line(String label, DoubleUnaryOperator of) implements RadialRule {
    @Override
    public double ofSquared(double squared) {
      return of.applyAsDouble(Math.sqrt(squared));
    }

    @Override
    public boolean metric() {
      return true;
    }
  }

  private record Uphill(String label, boolean metric) implements DistanceRule {
    @Override
    public double between(Point a, Point b) {
      return Math.max(0, b.y() - a.y());
    }
  }

  @Test
  void distances() {
    Wrong.of(DistanceRule.class, new Line("wrong", Math::rint)).isCaught("claims to be metric");
    Wrong.of(DistanceRule.class, new Line("wrong", Math::log)).isCaught("not a finite number");
    Wrong.of(DistanceRule.class, new Line("wrong", d -> d < 2 ? 3 : 2))
        .isCaught("is radial, but falls");
    Wrong.of(DistanceRule.class, new Line("euclidean", d -> 2 * d)).isCaught("names another rule");
    Wrong.of(DistanceRule.class, new Uphill("wrong", false)).isCaught("is not symmetric");
  }
}
