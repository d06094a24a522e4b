package org.equitour.variants.mtsp;

import java.util.regex.Pattern;
import org.equitour.api.io.ProblemReader;
import org.equitour.api.io.Source;
import org.equitour.api.model.Problem;
import org.equitour.api.model.ProblemBuilder;
import org.equitour.api.model.StandardRule;
import org.equitour.toolkit.text.Excerpts;
import org.equitour.toolkit.text.Words;

/**
 * Reads the mTSP benchmark of He and Hao: a header {@code name rule [places] salesmen}, then rows
 * of {@code id x y} from the depot on. Unlike in TSPLIB, EUC_2D is not rounded.
 */
public final class MtspReader implements ProblemReader {
  private static final Pattern HEADER =
      Pattern.compile(
          "(?i)[^\\s:]++(?<!EDGE_WEIGHT_TYPE|NAME|COMMENT)\\h++(EUC_2D|ATT)(\\h++-?\\d|\\h*+(\\n|\\z))");

  @Override
  public boolean recognises(Source source) {
    return HEADER.matcher(Excerpts.head(source)).lookingAt();
  }

  @Override
  public ProblemBuilder read(Source source) {
    Words words = new Words(source);
    words.advance();
    words.word("the name");
    boolean att = words.word("the distance rule").equalsIgnoreCase("ATT");
    int salesmen = words.integer("the number of places or salesmen", 1, Problem.MAX_PLACES);
    int stated = 0;
    if (words.hasWord()) {
      stated = salesmen;
      salesmen = words.integer("the number of salesmen", 1, Problem.MAX_VEHICLES);
    }
    words.endLine("name rule places salesmen");
    ProblemBuilder problem = Problem.builder();
    PlaceRows rows = new PlaceRows(source, words, problem);
    while (rows.advance()) {
      rows.add("");
      words.endLine("id x y");
    }
    // Some published headers count no places, and one leaves the depot out.
    int found = problem.places().size();
    if (found < Math.max(stated, 1) || (stated > 0 && found > stated + 1)) {
      throw rows.miscount(Math.max(stated, 1));
    }
    return problem.vehicles(salesmen).distanceRule(att ? StandardRule.ATT : StandardRule.EUCLIDEAN);
  }
}
