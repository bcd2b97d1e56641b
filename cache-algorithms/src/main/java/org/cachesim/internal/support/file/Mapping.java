package org.cachesim.internal.support.file;

import java.io.IOException;
import java.lang.ref.Cleaner;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;

/**
 * A mapped part of a file, which can be given back at once. Java 17 has only a back door for that,
 * and later releases warn of it, so from Java 22 on an arena is used. Without {@link #release},
 * either kind goes when its buffer is collected.
 */
record Mapping(ByteBuffer buffer, Runnable release) {
  private static final int FIRST_WITH_ARENAS = 22;
  private static final Cleaner CLEANER = Cleaner.create();

  static Mapping of(FileChannel file, FileChannel.MapMode mode, long start, long length)
      throws IOException {
    if (Runtime.version().feature() < FIRST_WITH_ARENAS) {
      ByteBuffer buffer = file.map(mode, start, length);
      return new Mapping(buffer, () -> unmap(buffer));
    }
    try {
      Class<?> arenas = Class.forName("java.lang.foreign.Arena");
      AutoCloseable arena = (AutoCloseable) arenas.getMethod("ofShared").invoke(null);
      Method map =
          FileChannel.class.getMethod(
              "map", FileChannel.MapMode.class, long.class, long.class, arenas);
      Object segment = map.invoke(file, mode, start, length, arena);
      ByteBuffer buffer =
          (ByteBuffer) map.getReturnType().getMethod("asByteBuffer").invoke(segment);
      return new Mapping(buffer, CLEANER.register(buffer, () -> close(arena))::clean);
    } catch (ReflectiveOperationException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e);
    }
  }

  private static void unmap(ByteBuffer buffer) {
    try {
      Class<?> unsafe = Class.forName("sun.misc.Unsafe");
      Field instance = unsafe.getDeclaredField("theUnsafe");
      instance.setAccessible(true);
      unsafe.getMethod("invokeCleaner", ByteBuffer.class).invoke(instance.get(null), buffer);
    } catch (ReflectiveOperationException e) {
      // This runtime lacks the module jdk.unsupported, and so leaves it to the collector.
    }
  }

  private static void close(AutoCloseable arena) {
    try {
      arena.close();
    } catch (Exception e) {
      throw new IllegalStateException("Cannot unmap a file", e);
    }
  }
}
