package org.cachesim.internal.trace.log.wrap;

import java.util.List;
import java.util.Optional;
import org.cachesim.internal.trace.log.scan.Joiner;
import org.cachesim.internal.trace.log.scan.Span;

/** Takes all the wrappers off line after line, and joins lines that a container has split. */
public final class Unwrapper {
  private final List<Peeler> layers;
  private final int firstMonth;

  /** The pieces so far of a line of the output stream, and of one of the error stream. */
  private final List<Joiner> pieces = List.of(new Joiner(), new Joiner());

  private final Span line = new Span();
  private final Span time = new Span();
  private final Span sender = new Span();

  private boolean remark;

  Unwrapper(List<Peeler> layers, int firstMonth) {
    this.layers = layers;
    this.firstMonth = firstMonth;
  }

  /**
   * Takes the next line, and tells whether it is whole. One that lacks a wrapper stays as it is.
   */
  public boolean take(Span wrapped) {
    line.set(wrapped);
    time.clear();
    sender.clear();
    remark = false;
    for (Peeler layer : layers) {
      if (layer.peel(line)) {
        line.set(layer.inner);
        time.set(layer.time.isMissing() ? time : layer.time);
        sender.set(layer.sender.isMissing() ? sender : layer.sender);
        remark |= layer.remark;
        Joiner started = pieces.get(layer.errorStream ? 1 : 0);
        if (layer.partial) {
          started.add(line);
          return false;
        }
        if (layer.splits() && !started.span().isEmpty()) {
          started.add(line);
          release(started);
        }
      }
    }
    return true;
  }

  /** Takes the next line, and tells whether every line so far is whole. */
  public boolean settles(Span wrapped) {
    return take(wrapped) && pieces.stream().allMatch(text -> text.span().isEmpty());
  }

  /** Moves to a line whose last piece never came, and tells whether there is one. */
  public boolean takeUnfinished() {
    Optional<Joiner> started = pieces.stream().filter(text -> !text.span().isEmpty()).findFirst();
    started.ifPresent(this::release);
    return started.isPresent();
  }

  private void release(Joiner started) {
    line.set(started.span());
    started.clear();
  }

  /** What was inside the last whole line. */
  public Span line() {
    return line;
  }

  /** The innermost wrapper's time, or {@link Times#INVALID}. */
  public long timeMicros() {
    return WrapperTimes.read(time, firstMonth);
  }

  /** Whether a wrapper of this log has times, though this line may lack it. */
  public boolean isTimed() {
    return layers.stream().anyMatch(Peeler::isTimed);
  }

  /** The machine or container that logged the line, if a wrapper names it. */
  public Span sender() {
    return sender;
  }

  /** Whether a wrapper marks the line as the server's own message. */
  public boolean isRemark() {
    return remark;
  }
}
