package org.equitour.engine.internal.catalog;

import jakarta.inject.Inject;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.equitour.api.ApiVersion;
import org.equitour.api.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A registered component. Its class is looked into only when it is used, to keep start-up short.
 *
 * @param instance the component itself, if it was registered ready-made
 */
public record Component(
    Class<?> kind,
    String name,
    String description,
    Origin origin,
    Class<?> type,
    @Nullable Object instance) {

  /** Returns the name of its plugin. */
  public String plugin() {
    return origin.name();
  }

  /** Looks into the class now, so that what is wrong with it shows when its jar is loaded. */
  void inspect() {
    try {
      for (Method method : type.getMethods()) {
        if (Modifier.isAbstract(method.getModifiers())) {
          throw fault(
              "does not implement %s.%s; build the plugin again for API version %d"
                  .formatted(
                      method.getDeclaringClass().getSimpleName(),
                      method.getName(),
                      ApiVersion.CURRENT));
        }
      }
      settings();
    } catch (LinkageError | TypeNotPresentException e) {
      throw failure("cannot be loaded", e);
    }
  }

  /** Returns the constructor marked for injection, or else the one without parameters. */
  public Constructor<?> constructor() {
    List<Constructor<?>> marked = new ArrayList<>();
    List<Constructor<?>> bare = new ArrayList<>();
    for (Constructor<?> constructor : type.getDeclaredConstructors()) {
      if (constructor.isAnnotationPresent(Inject.class)) {
        marked.add(constructor);
      } else if (constructor.getParameterCount() == 0) {
        bare.add(constructor);
      }
    }
    List<Constructor<?>> usable = marked.isEmpty() ? bare : marked;
    if (usable.size() != 1) {
      throw fault("needs one constructor marked @jakarta.inject.Inject, or one without parameters");
    }
    return usable.get(0);
  }

  /** Returns the record of settings that the constructor asks for, if any. */
  public Optional<Class<?>> settingsType() {
    Class<?> found = null;
    if (instance == null) {
      for (Class<?> parameter : constructor().getParameterTypes()) {
        if (parameter.isRecord()) {
          if (found != null) {
            throw fault("asks for two records of settings; merge them");
          }
          found = parameter;
        }
      }
    }
    return Optional.ofNullable(found);
  }

  /** Returns the settings, in the order of the record's fields. */
  public List<SettingField> settings() {
    List<SettingField> settings = new ArrayList<>();
    for (RecordComponent field :
        settingsType().map(Class::getRecordComponents).orElse(new RecordComponent[0])) {
      settings.add(SettingField.of(field, this));
    }
    return settings;
  }

  /** Returns the kind and name, for messages. */
  public String label() {
    return Catalog.nameOf(kind) + " '" + name + "'";
  }

  /** Returns an error in the way that the component was written. */
  public InputException fault(String message) {
    return new InputException(subject() + " " + message);
  }

  /** Returns the error for something that its code threw; takes a phrase such as "cannot run". */
  public InputException failure(String phrase, Throwable cause) {
    return Failures.of(subject() + " " + phrase, cause);
  }

  /** Returns the kind, name and plugin, for messages to its author. */
  public String subject() {
    return "the " + label() + " of " + origin.label();
  }
}
