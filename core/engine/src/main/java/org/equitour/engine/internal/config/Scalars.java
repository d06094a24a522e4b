package org.equitour.engine.internal.config;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.equitour.engine.internal.catalog.SettingField;

/** Gives text the type of a setting. */
final class Scalars {
  /** Reading digits takes quadratic time. */
  private static final int MAX_NUMBER_LENGTH = 100;

  private Scalars() {}

  /** Returns the value, unless the text is of another type or out of range. */
  static Optional<Object> read(String text, SettingField setting) {
    Class<?> type = setting.type();
    if (type == String.class) {
      return Optional.of(text);
    } else if (type == Boolean.class) {
      return Optional.ofNullable(
          Map.<String, Object>of("true", true, "false", false).get(text.toLowerCase(Locale.ROOT)));
    } else if (type.isEnum()) {
      return Optional.ofNullable(setting.choices().get(text));
    } else if (text.length() > MAX_NUMBER_LENGTH) {
      return Optional.empty();
    }
    try {
      Number number = number(text, type);
      return setting.admits(number.doubleValue()) ? Optional.of(number) : Optional.empty();
    } catch (NumberFormatException | ArithmeticException e) {
      return Optional.empty();
    }
  }

  private static Number number(String text, Class<?> type) {
    if (type == Integer.class) {
      return new BigDecimal(text).intValueExact();
    } else if (type == Long.class) {
      return new BigDecimal(text).longValueExact();
    }
    return switch (text) {
      case "inf", ".inf" -> Double.POSITIVE_INFINITY;
      case "-inf", "-.inf" -> Double.NEGATIVE_INFINITY;
      default -> new BigDecimal(text).doubleValue();
    };
  }
}
