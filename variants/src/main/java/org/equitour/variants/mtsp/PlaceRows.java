package org.equitour.variants.mtsp;

import org.equitour.api.InputException;
import org.equitour.api.io.Source;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.toolkit.text.UniqueIds;
import org.equitour.toolkit.text.Words;

/** Reads the rows of both benchmarks, which begin {@code id x y}. */
final class PlaceRows {
  private final Words words;
  private final UniqueIds ids;
  private final ProblemBuilder problem;

  PlaceRows(Source source, Words words, ProblemBuilder problem) {
    this.words = words;
    this.problem = problem;
    ids = new UniqueIds(source);
  }

  /** Moves to the next row, and returns whether there is one. */
  boolean advance() {
    return words.advance() && !words.peek().equalsIgnoreCase("EOF");
  }

  /** Adds the place that the row begins with, and returns its id, which takes the prefix. */
  String add(String prefix) {
    String id = prefix + words.word("the id");
    ids.add(id, words.line());
    String what = "a coordinate of place " + id;
    problem.place(id, words.number(what), words.number(what));
    return id;
  }

  /** Returns the error for a file with another number of rows than its header states. */
  InputException miscount(int stated) {
    return words.error(
        "there are %d rows, but the header calls for %d; correct it, or copy the file again if it was cut short"
            .formatted(problem.places().size(), stated));
  }
}
