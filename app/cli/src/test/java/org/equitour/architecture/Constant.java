package org.equitour.architecture;

import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.BitSet;
import java.util.Collection;
import java.util.Map;
import java.util.random.RandomGenerator;
import java.util.regex.Pattern;

/**
 * Holds of a final field whose value cannot change. It looks at the value, since a declared type
 * such as {@code List} does not tell.
 */
final class Constant extends ArchCondition<JavaField> {
  private static final Pattern FROZEN = Pattern.compile("Immutable|Unmodifiable|Empty|Singleton");

  private final ClassLoader loader;

  Constant(ClassLoader loader) {
    super("be constant");
    this.loader = loader;
  }

  @Override
  public void check(JavaField field, ConditionEvents events) {
    if (!field.getModifiers().contains(JavaModifier.SYNTHETIC)
        && (!field.getModifiers().contains(JavaModifier.FINAL) || mutable(value(field)))) {
      events.add(SimpleConditionEvent.violated(field, field.getFullName() + " can change"));
    }
  }

  private Object value(JavaField field) {
    try {
      Field real = loader.loadClass(field.getOwner().getName()).getDeclaredField(field.getName());
      real.setAccessible(true);
      return real.get(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(field.getFullName(), e);
    }
  }

  private static boolean mutable(Object value) {
    if (value == null) {
      return false;
    }
    Class<?> type = value.getClass();
    if (type.isArray()) {
      return Array.getLength(value) > 0;
    } else if (value instanceof Collection || value instanceof Map) {
      return !FROZEN.matcher(type.getName()).find();
    } else if (type.getName().startsWith("org.equitour.")) {
      for (Field part : type.getDeclaredFields()) {
        if ((part.getModifiers() & (Modifier.STATIC | Modifier.FINAL)) == 0) {
          return true;
        }
      }
    }
    return type.getPackageName().equals("java.util.concurrent.atomic")
        || value instanceof RandomGenerator
        || value instanceof Appendable
        || value instanceof ThreadLocal
        || value instanceof BitSet;
  }
}
