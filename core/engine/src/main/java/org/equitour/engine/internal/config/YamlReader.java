package org.equitour.engine.internal.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.equitour.api.InputException;
import org.jspecify.annotations.Nullable;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/**
 * Reads YAML into a {@link Tree}. It works on the parser's events, so no class is ever named or
 * built, and deep nesting is refused before anything recurses into it.
 */
final class YamlReader {
  static final int MAX_DEPTH = 50;
  private static final int MAX_CHARACTERS = 1_000_000;

  /** Aliases count as often as they are used, which bounds what they can expand to. */
  private static final int MAX_VALUES = 20_000;

  private record Anchored(Tree tree, int values) {}

  private final Parser parser;
  private final IntFunction<String> originOfLine;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private int values;

  private YamlReader(String text, IntFunction<String> originOfLine) {
    LoadSettings settings = LoadSettings.builder().build();
    parser = new ParserImpl(settings, new StreamReader(settings, text));
    this.originOfLine = originOfLine;
  }

  /** Reads a file's text; its values know their lines. */
  static Tree document(String name, String text) {
    return read(text, line -> name + ", line " + line);
  }

  /** Reads a value that has no lines to speak of, such as an option's. */
  static Tree value(String origin, String text) {
    return read(text, line -> origin);
  }

  private static Tree read(String text, IntFunction<String> originOfLine) {
    if (text.length() > MAX_CHARACTERS) {
      throw fault(originOfLine.apply(1), "there are over " + MAX_CHARACTERS + " characters");
    }
    try {
      return new YamlReader(text, originOfLine).stream();
    } catch (MarkedYamlEngineException e) {
      throw invalid(originOfLine.apply(line(e.getProblemMark())), e.getProblem(), e);
    } catch (YamlEngineException e) {
      throw invalid(originOfLine.apply(1), e.getMessage(), e);
    }
  }

  private Tree stream() {
    parser.next();
    if (parser.next().getEventId() == Event.ID.StreamEnd) {
      return new Tree.Text("", originOfLine.apply(1));
    }
    Tree tree = node(0);
    parser.next();
    if (!parser.checkEvent(Event.ID.StreamEnd)) {
      throw new InputException(origin(parser.next()) + ": a second document begins; give only one");
    }
    return tree;
  }

  private Tree node(int depth) {
    NodeEvent event = (NodeEvent) parser.next();
    String origin = origin(event);
    if (depth > MAX_DEPTH) {
      throw fault(origin, "values are nested over " + MAX_DEPTH + " deep");
    }
    if (event instanceof AliasEvent alias) {
      Anchored anchored = anchors.get(alias.getAlias().getValue());
      if (anchored == null) {
        throw new InputException(
            "%s: *%s refers to no finished anchor; define the anchor above it"
                .formatted(origin, alias.getAlias().getValue()));
      }
      count(anchored.values(), origin);
      return anchored.tree();
    }
    int before = values;
    count(1, origin);
    Tree tree = content(event, origin, depth);
    if (event.getAnchor().isPresent()) {
      anchors.put(event.getAnchor().get().getValue(), new Anchored(tree, values - before));
    }
    return tree;
  }

  private Tree content(NodeEvent event, String origin, int depth) {
    if (event instanceof ScalarEvent scalar) {
      refuseTag(scalar.getTag(), origin);
      return new Tree.Text(scalar.getValue(), origin);
    }
    refuseTag(((CollectionStartEvent) event).getTag(), origin);
    Tree tree =
        event.getEventId() == Event.ID.SequenceStart ? items(origin, depth) : fields(origin, depth);
    parser.next();
    return tree;
  }

  private Tree items(String origin, int depth) {
    List<Tree> items = new ArrayList<>();
    while (!parser.checkEvent(Event.ID.SequenceEnd)) {
      items.add(node(depth + 1));
    }
    return new Tree.Items(items, origin);
  }

  private Tree fields(String origin, int depth) {
    Map<String, Tree.Field> fields = new LinkedHashMap<>();
    while (!parser.checkEvent(Event.ID.MappingEnd)) {
      Tree key = node(depth + 1);
      if (!(key instanceof Tree.Text name)) {
        throw new InputException(key.origin() + ": a key is a list or a mapping; give a name");
      }
      if (fields.put(name.value(), new Tree.Field(node(depth + 1), key.origin())) != null) {
        throw new InputException(
            "%s: the key '%s' is given twice; keep one".formatted(key.origin(), name.value()));
      }
    }
    return new Tree.Fields(fields, origin);
  }

  private void count(int more, String origin) {
    values += more;
    if (values > MAX_VALUES) {
      throw fault(origin, "there are over " + MAX_VALUES + " values, with aliases written out");
    }
  }

  private static void refuseTag(Optional<String> tag, String origin) {
    if (tag.isPresent()) {
      throw new InputException(
          "%s: the tag %s has no meaning here; remove it".formatted(origin, tag.get()));
    }
  }

  private String origin(Event event) {
    return originOfLine.apply(line(event.getStartMark()));
  }

  private static int line(Optional<Mark> mark) {
    return mark.isPresent() ? mark.get().getLine() + 1 : 1;
  }

  private static InputException fault(String origin, String excess) {
    return new InputException(origin + ": " + excess + "; simplify the configuration");
  }

  private static InputException invalid(String origin, @Nullable String problem, Exception cause) {
    return new InputException(origin + ": this is not valid YAML: " + problem, cause);
  }
}
