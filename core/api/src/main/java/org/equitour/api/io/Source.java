package org.equitour.api.io;

import org.equitour.api.InputException;

/** The content of a file that is being read, already unzipped. */
public interface Source {
  /** Returns the file's name as the user gave it, for messages. */
  String name();

  /**
   * Returns the content as text: decoded, without a byte-order mark, with accents joined to their
   * letters, and with \n ending lines.
   */
  String text();

  /**
   * Returns whether the text is a sheet of a workbook. It then has a comma-separated record for
   * each row, without the empty cells at its end, and an error's line is the record's number.
   */
  default boolean isSheet() {
    return false;
  }

  /** Tells the user of something doubtful that does not stop the reading. */
  void warn(String message);

  /** Returns an error at a line, counted from 1. The message names the fault and the remedy. */
  default InputException error(int line, String message) {
    return new InputException(name() + (isSheet() ? ", row " : ", line ") + line + ": " + message);
  }

  /** Returns an error that concerns the whole file. */
  default InputException error(String message) {
    return new InputException(name() + ": " + message);
  }
}
