package org.equitour.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.SplittableRandom;
import org.equitour.api.InputException;
import org.equitour.api.io.WorkbookReader;
import org.equitour.engine.internal.audit.Finding;

/** What a {@link WorkbookReader} promises. Its samples are binary, and so are given in Base64. */
final class WorkbookContract {
  private final WorkbookReader reader;
  private final List<byte[]> samples;

  private WorkbookContract(Subject subject, List<String> encoded) {
    if (encoded.isEmpty()) {
      throw new IllegalArgumentException(
          subject.name()
              + " has no files to be tested on; override samples to give them in Base64");
    }
    reader = subject.build(WorkbookReader.class, subject.component());
    samples = encoded.stream().map(Base64.getMimeDecoder()::decode).toList();
  }

  static List<Clause> clauses(Subject subject, List<String> samples) {
    WorkbookContract contract = new WorkbookContract(subject, samples);
    return List.of(
        new Clause("recognises and reads its samples, alike each time", contract::readSamples),
        new Clause("reads a damaged file, or refuses it as bad input", contract::readDamaged));
  }

  private void readSamples() {
    for (byte[] file : samples) {
      if (!reader.recognises(file)) {
        throw new Finding("does not recognise a sample");
      }
      Trials.requireSame(rows(file), rows(file));
    }
  }

  private List<WorkbookReader.Row> rows(byte[] file) {
    List<WorkbookReader.Row> all = new ArrayList<>();
    for (WorkbookReader.Sheet sheet : reader.sheets(file)) {
      sheet.read(all::add);
    }
    return all;
  }

  private void readDamaged() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < Trials.count(100); round++) {
      byte[] whole = samples.get(round % samples.size());
      byte[] file =
          Arrays.copyOf(
              whole, random.nextBoolean() ? whole.length : 1 + random.nextInt(whole.length));
      file[random.nextInt(file.length)] = (byte) random.nextInt(256);
      try {
        if (reader.recognises(file)) {
          rows(file);
        }
      } catch (InputException refusal) {
        // The engine adds the file's name.
      } catch (RuntimeException thrown) {
        Finding finding =
            new Finding("throws " + thrown).with("file", Base64.getEncoder().encodeToString(file));
        finding.initCause(thrown);
        throw finding;
      }
    }
  }
}
