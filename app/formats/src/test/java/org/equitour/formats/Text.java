package org.equitour.formats;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.equitour.api.io.PlanWriter;
import org.equitour.api.io.Source;
import org.equitour.api.model.Plan;
import org.equitour.api.model.Problem;

/** A source in memory that keeps its warnings. */
public record Text(String name, String text, List<String> warnings) implements Source {
  public static Text of(String text) {
    return new Text("in", text, new ArrayList<>());
  }

  public static Text of(Path file) throws IOException {
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
      return new Text(file.toString(), text, new ArrayList<>());
    }
  }

  public static Text written(PlanWriter writer, Problem problem, Plan plan) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    writer.write(problem, plan, out);
    return of(out.toString(StandardCharsets.UTF_8));
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }
}
