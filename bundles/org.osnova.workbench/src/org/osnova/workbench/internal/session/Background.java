package org.osnova.workbench.internal.session;

import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.swt.widgets.Display;
import org.osnova.calc.Monitor;
import org.osnova.text.Refusal;
import org.osnova.workbench.internal.Words;

/** Runs one request at a time off the UI thread. A new request cancels the one before it, whose answer is never delivered. */
public final class Background {

    private static final ExecutorService THREADS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "Osnova background");
        thread.setDaemon(true);
        return thread;
    });

    private final Display display = Display.getCurrent();
    private final AtomicLong latest = new AtomicLong();
    private volatile double share;
    private boolean busy;

    /** Both receivers are called on the UI thread. */
    public <T> void run(Function<Monitor, T> work, Consumer<T> receiver, Consumer<Refusal> refused) {
        long mine = latest.incrementAndGet();
        Monitor monitor = new Monitor() {
            @Override
            public void progress(double done) {
                share = done;
            }

            @Override
            public boolean isCancelled() {
                return latest.get() != mine;
            }
        };
        busy = true;
        share = 0;
        THREADS.execute(() -> {
            try {
                T answer = work.apply(monitor);
                deliver(monitor, () -> receiver.accept(answer));
            } catch (CancellationException superseded) {
                return;
            } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
                Refusal refusal =
                        e instanceof Refusal known ? known : new Refusal(Words.text("internal", e.toString()));
                deliver(monitor, () -> refused.accept(refusal));
            }
        });
    }

    private void deliver(Monitor monitor, Runnable answer) {
        if (display.isDisposed()) {
            return;
        }
        display.asyncExec(() -> {
            if (!monitor.isCancelled()) {
                busy = false;
                answer.run();
            }
        });
    }

    public void cancel() {
        latest.incrementAndGet();
        busy = false;
    }

    public boolean isBusy() {
        return busy;
    }

    public double share() {
        return share;
    }
}
