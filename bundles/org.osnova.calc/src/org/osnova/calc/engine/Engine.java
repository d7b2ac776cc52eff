package org.osnova.calc.engine;

import static org.osnova.text.Unit.SECOND;

import java.time.Duration;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.osnova.calc.Calculation;
import org.osnova.calc.Monitor;
import org.osnova.calc.Solver;
import org.osnova.calc.Survey;
import org.osnova.calc.result.Message;
import org.osnova.calc.result.Result;
import org.osnova.model.Analysis;
import org.osnova.model.Project;
import org.osnova.text.Messages;
import org.osnova.text.Text;

/** Runs analyses side by side. One that fails, or never ends, does not stop the rest. */
public final class Engine {

    /** How long a solver may go without reporting progress; the system property {@code osnova.timeLimit} changes it, in seconds. */
    private static final Duration PATIENCE = Duration.ofSeconds(Long.getLong("osnova.timeLimit", 20));

    /** A solver that keeps reporting progress is given this many times as long. */
    private static final int MOST_PATIENCES = 30;

    private static final ExecutorService THREADS = Executors.newCachedThreadPool(task -> {
        Thread thread = new Thread(task, "Osnova solver");
        thread.setDaemon(true);
        return thread;
    });

    private final Catalogue catalogue;
    private final Duration patience;

    public Engine(Catalogue catalogue) {
        this(catalogue, PATIENCE);
    }

    public Engine(Catalogue catalogue, Duration patience) {
        this.catalogue = catalogue;
        this.patience = patience;
    }

    public Catalogue catalogue() {
        return catalogue;
    }

    /** The results of all the project's analyses, in its order. */
    public List<Result> run(Project project, boolean recording) {
        return results(catalogue.survey(project), project.getAnalyses(), recording, Monitor.NONE);
    }

    public List<Result> results(Survey survey, List<Analysis> analyses, boolean recording, Monitor monitor) {
        return run(survey, analyses, recording, monitor).stream()
                .map(Calculation::result)
                .toList();
    }

    /** @throws CancellationException if the monitor stops it */
    public List<Calculation> run(Survey survey, List<Analysis> analyses, boolean recording, Monitor monitor) {
        List<Task> tasks = analyses.stream()
                .map(analysis -> new Task(analysis, survey, recording))
                .toList();
        BlockingQueue<Task> finished = new LinkedBlockingQueue<>();
        Set<Task> running = new HashSet<>();
        Iterator<Task> waiting = tasks.iterator();
        int done = 0;
        try {
            while (done < tasks.size()) {
                monitor.check();
                while (waiting.hasNext()
                        && running.size() < Runtime.getRuntime().availableProcessors()) {
                    running.add(waiting.next().start(finished));
                }
                if (running.remove(finished.poll(50, TimeUnit.MILLISECONDS))) {
                    done++;
                }
                running.forEach(task -> task.watch(finished));
                monitor.progress(
                        (done + running.stream().mapToDouble(task -> task.share).sum()) / tasks.size());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            running.forEach(Task::abandon);
        }
        return tasks.stream().map(task -> task.outcome.join()).toList();
    }

    private final class Task implements Monitor {
        private final Analysis analysis;
        private final Survey survey;
        private final boolean recording;
        private final CompletableFuture<Calculation> outcome = new CompletableFuture<>();
        private Future<?> thread = outcome;
        private long started;
        private volatile long heard;
        private volatile double share;
        private volatile boolean abandoned;

        Task(Analysis analysis, Survey survey, boolean recording) {
            this.analysis = analysis;
            this.survey = survey;
            this.recording = recording;
        }

        Task start(Queue<Task> finished) {
            started = System.nanoTime();
            heard = started;
            thread = THREADS.submit(() -> {
                try {
                    outcome.complete(catalogue
                            .method(analysis)
                            .map(method -> Calculation.run(
                                    method.solver(), method.bundle(), analysis, survey, recording, this))
                            .orElseGet(() -> error("method", catalogue.absence(analysis))));
                } finally {
                    if (!outcome.isDone()) {
                        outcome.complete(error("", Messages.of(Solver.class).text("solverFailed", plugin(), "?")));
                    }
                    finished.add(this);
                }
            });
            return this;
        }

        /** Java cannot kill a thread safely, so an overdue solver is told to stop and is no longer waited for. */
        void watch(Queue<Task> finished) {
            long now = System.nanoTime();
            boolean overdue = now - heard > patience.toNanos() || now - started > MOST_PATIENCES * patience.toNanos();
            if (overdue
                    && outcome.complete(error(
                            "",
                            Messages.of(Solver.class)
                                    .text(
                                            "timedOut",
                                            plugin(),
                                            SECOND.of((now - started) / 1e9).decimals(0))))) {
                abandon();
                finished.add(this);
            }
        }

        void abandon() {
            abandoned = true;
            thread.cancel(true);
        }

        private String plugin() {
            return catalogue.method(analysis).map(Method::bundle).orElse("");
        }

        private Calculation error(String key, Text cause) {
            return new Calculation(
                    Result.error(analysis, List.of(Message.about(Message.Severity.ERROR, analysis, key, cause))),
                    false,
                    false);
        }

        @Override
        public void progress(double done) {
            if (done != share) {
                heard = System.nanoTime();
            }
            share = Math.max(0, Math.min(1, done));
        }

        @Override
        public boolean isCancelled() {
            return abandoned;
        }
    }
}
