package org.cachesim.internal.simulation.server.squid;

import java.util.function.IntConsumer;
import org.cachesim.internal.simulation.server.ServerOptions;
import org.cachesim.spi.Options;

/**
 * One {@code cache_dir}. Storing never evicts: once a second it is purged to below its low mark.
 */
final class CacheDir {
  private static final int FEWEST_PURGED = 20;
  private static final int MORE_AT_HIGH_MARK = 300;

  final Replacement policy;

  /** The largest object that it takes. */
  final long largest;

  private final long smallest;
  private final long capacity;
  private final long low;
  private final long high;
  private final long block;
  private long bytes;

  CacheDir(Options options, long capacity, int keys) {
    this.capacity = capacity;
    policy = Replacement.of(options.get(Squid.DISK_POLICY), keys);
    largest = Math.min(capacity, options.get(Squid.LARGEST));
    smallest = options.get(Squid.SMALLEST);
    low = (long) ((double) capacity * options.get(Squid.SWAP_LOW) / 100);
    high = (long) ((double) capacity * options.get(Squid.SWAP_HIGH) / 100);
    block = options.get(ServerOptions.BLOCK_SIZE);
  }

  boolean takes(long objectBytes) {
    return bytes <= capacity && objectBytes >= smallest && objectBytes <= largest;
  }

  long free() {
    return capacity - bytes;
  }

  void add(int key, long uses, long fileBytes, long second) {
    bytes += ServerOptions.inBlocks(fileBytes, block);
    policy.add(key, uses, fileBytes, second);
  }

  void remove(int key, long fileBytes) {
    bytes -= ServerOptions.inBlocks(fileBytes, block);
    policy.remove(key);
  }

  /** One second's purge, which the high mark only scales. It tells whether more is to be done. */
  boolean purge(IntConsumer evict) {
    double fullness = high > low ? (double) (bytes - low) / (double) (high - low) : 1;
    for (int left = (int) (FEWEST_PURGED + MORE_AT_HIGH_MARK * fullness);
        left > 0 && isDue();
        left--) {
      evict.accept(policy.victim());
    }
    return isDue();
  }

  private boolean isDue() {
    return bytes >= low && bytes > 0;
  }
}
