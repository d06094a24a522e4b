package org.equitour.engine.internal.catalog;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equitour.api.ApiVersion;
import org.equitour.api.InputException;

/** Says why a plugin's code could not be loaded or run, and what to do about it. */
public final class Failures {
  private static final Pattern CLASS_FILE = Pattern.compile("class file version (\\d+)");

  /** Java N writes class files of version N + 44. */
  private static final int CLASS_FILE_OFFSET = 44;

  private Failures() {}

  /** Takes the start of the message, such as "a.jar cannot be loaded". */
  public static InputException of(String subject, Throwable failure) {
    if (failure instanceof OutOfMemoryError memory) {
      throw memory;
    }
    Throwable cause = failure.getCause();
    boolean wrapper =
        failure instanceof InvocationTargetException
            || failure instanceof ExceptionInInitializerError
            || (failure instanceof NoClassDefFoundError && cause != null);
    return wrapper && cause != null
        ? of(subject, cause)
        : new InputException(subject + ": " + reason(failure), failure);
  }

  private static String reason(Throwable failure) {
    String detail = Objects.requireNonNullElse(failure.getMessage(), "no reason given");
    Matcher classFile = CLASS_FILE.matcher(detail);
    if (failure instanceof InputException) {
      return detail;
    } else if (failure instanceof UnsupportedClassVersionError && classFile.find()) {
      int running = Runtime.version().feature();
      return "it needs Java %d, and this is Java %d; use a newer Java, or compile it with --release %d"
          .formatted(Integer.parseInt(classFile.group(1)) - CLASS_FILE_OFFSET, running, running);
    } else if (failure instanceof ClassFormatError
        || (failure instanceof ClassNotFoundException
            && failure.getCause() instanceof IOException)) {
      return "a class file is damaged (%s); get or build the jar again".formatted(detail);
    } else if (failure instanceof TypeNotPresentException absent) {
      return missing(absent.typeName());
    } else if (failure instanceof ClassNotFoundException
        || failure instanceof NoClassDefFoundError) {
      return missing(detail.replace('/', '.'));
    } else if (failure instanceof LinkageError) {
      return "it was compiled against other classes than it finds here (%s); build it again for API version %d and the libraries beside it"
          .formatted(detail.strip(), ApiVersion.CURRENT);
    }
    return "it threw %s: %s; mend or remove the plugin"
        .formatted(failure.getClass().getSimpleName(), detail);
  }

  private static String missing(String type) {
    String remedy = "put the jar that has it in one folder with the plugin's jar";
    if (type.startsWith("org.equitour.api.") || type.startsWith("org.equitour.toolkit.")) {
      remedy = "build the plugin again for API version " + ApiVersion.CURRENT;
    } else if (type.startsWith("org.equitour.")) {
      remedy = "of Equitour, a plugin may use only the API and the toolkit";
    }
    return "the class %s is missing; %s".formatted(type, remedy);
  }
}
