package org.cachesim.internal.simulation.core;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Constructor;
import java.util.Objects;
import org.cachesim.spi.Policy;

/**
 * Clones a class once for each class of policy. The JIT profiles call sites by class, so with one
 * loop for all policies, every call to a policy would be an indirect one. The class to copy has one
 * constructor, and no lambda or nested class.
 */
public final class Clones<T> extends ClassValue<Class<? extends T>> {
  private final MethodHandles.Lookup access;
  private final Class<T> type;
  private final Class<? extends T> template;

  /** Takes the rights of the template's package, in which the copies then live. */
  public Clones(MethodHandles.Lookup access, Class<T> type, Class<? extends T> template) {
    this.access = access;
    this.type = type;
    this.template = template;
  }

  @Override
  protected Class<? extends T> computeValue(Class<?> policy) {
    try (InputStream code = template.getResourceAsStream(template.getSimpleName() + ".class")) {
      return access
          .defineHiddenClass(Objects.requireNonNull(code).readAllBytes(), true)
          .lookupClass()
          .asSubclass(type);
    } catch (IOException | IllegalAccessException e) {
      throw new IllegalStateException("Cannot copy " + template, e);
    }
  }

  /** A new instance of the copy for this policy. */
  public T create(Policy policy, Object... arguments) {
    try {
      Constructor<?> constructor = get(policy.getClass()).getDeclaredConstructors()[0];
      constructor.setAccessible(true);
      return type.cast(constructor.newInstance(arguments));
    } catch (ReflectiveOperationException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException("Cannot start " + template, e);
    }
  }
}
