package org.equitour.roads;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class ImportThreadsTest {
  private final CompletableFuture<Boolean> released = new CompletableFuture<>();

  private boolean waitForEver() {
    try {
      new CountDownLatch(1).await();
      return false;
    } catch (InterruptedException e) {
      return released.complete(true);
    }
  }

  @Test
  void theDeathOfAHelperThreadEndsTheWait() {
    OutOfMemoryError full = new OutOfMemoryError();
    Runnable helper =
        () -> {
          throw full;
        };

    assertThatThrownBy(
            () ->
                ImportThreads.run(
                    () -> {
                      new Thread(helper).start();
                      return waitForEver();
                    }))
        .isSameAs(full);
    assertThat(released.join()).isTrue();
  }

  @Test
  void anInterruptInTheMiddleReachesTheWork() {
    Thread caller = Thread.currentThread();

    assertThatThrownBy(
            () ->
                ImportThreads.run(
                    () -> {
                      caller.interrupt();
                      return waitForEver();
                    }))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(released.join()).isTrue();
  }
}
