package org.equitour.toolkit.text;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gives one form to letters that Unicode can write in two, so that ids match wherever typed. */
public final class Accents {
  private static final char FIRST = '\u0300';
  private static final Pattern ACCENTED = Pattern.compile("\\P{M}[\\p{M}\\u1160-\\u11FF]++");

  private Accents() {}

  /** Joins each accent that is a character of its own to its letter. */
  public static String joined(String text) {
    int at = 0;
    while (at < text.length() && text.charAt(at) < FIRST) {
      at++;
    }
    if (at == text.length() || Normalizer.isNormalized(text, Normalizer.Form.NFC)) {
      return text;
    }
    // Normalising all of it would also replace the older forms of some Japanese names.
    return ACCENTED
        .matcher(text)
        .replaceAll(
            letter ->
                Matcher.quoteReplacement(
                    Normalizer.normalize(letter.group(), Normalizer.Form.NFC)));
  }
}
