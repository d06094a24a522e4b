package org.equitour.testkit;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.equitour.api.InputException;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.engine.internal.audit.Finding;

/** What a reader of any kind promises. */
final class ReaderContract<R> {
  /** The heads of common files, which a new reader must leave to the reader that has them. */
  private static final List<String> COMMON =
      List.of(
          "id,x,y\n1,0,0\n2,3,4\n",
          "id,start,end\nvan,1,1\n",
          "0,5\n5,0\n",
          "NAME: a\nTYPE: TSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\nEOF\n",
          "{\"format\": 1, \"routes\": [{\"vehicle\": \"1\", \"stops\": [\"2\"]}]}\n",
          "Route #1: 1 2 3\nCost 10\n");

  private final Readers<R> readers;
  private final Subject subject;
  private final R reader;
  private final List<Sample> samples;

  private ReaderContract(Readers<R> readers, Subject subject, List<String> samples) {
    if (samples.isEmpty() || samples.stream().anyMatch(String::isBlank)) {
      throw new IllegalArgumentException(
          subject.name() + " has no files to be tested on; override samples to give their texts");
    }
    this.readers = readers;
    this.subject = subject;
    this.samples = samples.stream().map(Sample::new).toList();
    reader = subject.build(readers.kind(), subject.component());
  }

  static <R> List<Clause> clauses(Readers<R> readers, Subject subject, List<String> samples) {
    ReaderContract<R> contract = new ReaderContract<>(readers, subject, samples);
    return List.of(
        new Clause("recognises and reads its samples, alike each time", contract::readSamples),
        new Clause("shares no file with another reader of its kind", contract::keepApart),
        new Clause("answers a damaged file with an error that names it", contract::readDamaged));
  }

  /** Returns the problem that fleets, matrices and plans refer to. */
  static ProblemBuilder square(Subject subject) {
    ProblemBuilder problem =
        Problem.builder().place("1", 0, 0).place("2", 3, 0).place("3", 3, 4).place("4", 0, 4);
    subject.prepare(problem, new SplittableRandom(0));
    return problem;
  }

  private boolean recognises(R anyReader, Sample file) {
    return readers.recognises().test(anyReader, file);
  }

  private Object read(Sample file) {
    return readers.read().from(reader, file, square(subject));
  }

  private void readSamples() {
    for (Sample file : samples) {
      on(
          file,
          () -> {
            if (!recognises(reader, file)) {
              throw new Finding("does not recognise a sample");
            }
            Object contents = read(file);
            if (contents instanceof Readers.Unbuildable fault) {
              throw new Finding("reads a sample into a malformed problem: " + fault.error());
            }
            Trials.requireSame(contents, read(file));
          });
    }
  }

  private void keepApart() {
    List<Sample> files = Stream.concat(samples.stream(), COMMON.stream().map(Sample::new)).toList();
    for (String name : subject.catalog().components(readers.kind()).keySet()) {
      R other = subject.build(readers.kind(), name);
      for (Sample file : name.equals(subject.registeredName()) ? List.<Sample>of() : files) {
        on(
            file,
            () -> {
              if (recognises(reader, file) && recognises(other, file)) {
                throw new Finding(
                    "recognises a file that the reader '%s' does too, so neither can read it"
                        .formatted(name));
              }
            });
      }
    }
  }

  private void readDamaged() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < Trials.count(300); round++) {
      Sample file = samples.get(round % samples.size()).damaged(random);
      // The engine refuses a blank file before any reader sees it.
      if (!file.text().isBlank()) {
        on(file, () -> readOrRefuse(file));
      }
    }
  }

  private void readOrRefuse(Sample file) {
    if (recognises(reader, file)) {
      try {
        read(file);
      } catch (InputException refusal) {
        if (!String.valueOf(refusal.getMessage()).contains(Sample.NAME)) {
          throw new Finding("gives an error that does not name the file; use source.error")
              .with("error", String.valueOf(refusal.getMessage()));
        }
      }
    }
  }

  /** A count in a damaged file may ask for more memory than there is. */
  private static void on(Sample file, Runnable check) {
    try {
      check.run();
    } catch (Finding finding) {
      throw finding.with("file", file);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError thrown) {
      Finding finding = new Finding("throws " + thrown).with("file", file);
      finding.initCause(thrown);
      throw finding;
    }
  }
}
