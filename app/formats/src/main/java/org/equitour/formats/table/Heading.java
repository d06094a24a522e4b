package org.equitour.formats.table;

import java.util.Locale;

/**
 * A cell of a header.
 *
 * @param index its column, counted from 0
 * @param text as typed
 * @param letters in lower case, without spaces or punctuation
 * @param key those of its letters that come before a remark in brackets
 */
record Heading(int index, String text, String letters, String key) {
  static Heading of(int index, String text) {
    String lower = Decimals.ascii(text).toLowerCase(Locale.ROOT).replace("\u0307", "");
    StringBuilder letters = new StringBuilder();
    int remark = -1;
    for (int at = 0; at < lower.length(); at++) {
      char c = lower.charAt(at);
      if (Character.isLetterOrDigit(c)) {
        letters.append(c);
      } else if (remark < 0 && letters.length() > 0 && (c == '(' || c == '[')) {
        remark = letters.length();
      }
    }
    return new Heading(
        index,
        text,
        letters.toString(),
        letters.substring(0, remark < 0 ? letters.length() : remark));
  }

  /** Returns whether one slip of the fingers turns a word into the key. */
  boolean resembles(String word) {
    int most = Math.min(key.length(), word.length());
    int head = 0;
    while (head < most && key.charAt(head) == word.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < most
        && key.charAt(key.length() - 1 - tail) == word.charAt(word.length() - 1 - tail)) {
      tail++;
    }
    String typed = key.substring(head, key.length() - tail);
    String meant = word.substring(head, word.length() - tail);
    return (typed.length() <= 1 && meant.length() <= 1)
        || (typed.length() == 2 && meant.contentEquals(new StringBuilder(typed).reverse()));
  }
}
