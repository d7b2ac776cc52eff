package org.osnova.workbench.internal.session;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.osnova.calc.engine.Installed;
import org.osnova.model.Project;
import org.osnova.model.file.Decoded;
import org.osnova.model.file.Disk;
import org.osnova.model.file.ProjectFile;
import org.osnova.text.Refusal;
import org.osnova.workbench.internal.Settings;

/** A project's file, what it held when last read or written, and the draft that outlives a crash. */
public final class Storage {

    private static final ScheduledExecutorService DRAFTS = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "Osnova drafts");
        thread.setDaemon(true);
        return thread;
    });

    private Path file;
    private UUID content = new UUID(0, 0);
    private final AtomicReference<Optional<Snapshot>> waiting = new AtomicReference<>(Optional.empty());

    Storage(Path file) {
        this.file = file;
    }

    Path file() {
        return file;
    }

    Project read() {
        byte[] bytes = Disk.read(file);
        Project project = ProjectFile.parse(Decoded.of(bytes).text(), Workspace.ENGINE.catalogue());
        content = UUID.nameUUIDFromBytes(bytes);
        return project;
    }

    void write(Project project, Path target) {
        byte[] bytes = ProjectFile.print(project).getBytes(StandardCharsets.UTF_8);
        Disk.write(target, out -> out.write(bytes));
        keepDraft(Optional.empty());
        file = target;
        content = UUID.nameUUIDFromBytes(bytes);
    }

    /** Follows the file to its new name. */
    public void moved(Path target) {
        keepDraft(Optional.empty());
        file = target;
    }

    /** Whether someone else has changed the file. Its content is compared, since times are not to be trusted on a network share. */
    public boolean isChangedOnDisk() {
        try {
            return Files.exists(file)
                    && !UUID.nameUUIDFromBytes(Disk.read(file)).equals(content);
        } catch (Refusal unreadable) {
            return true;
        }
    }

    private Path draftFile() {
        return Installed.userFolder()
                .resolve("drafts")
                .resolve(UUID.nameUUIDFromBytes(file.toString().getBytes(StandardCharsets.UTF_8)) + ".osnova");
    }

    /** Writes the unsaved state within half a second or, given none, deletes the draft. */
    public synchronized void keepDraft(Optional<Snapshot> state) {
        Path draft = draftFile();
        if (waiting.getAndSet(state).isEmpty() && state.isPresent()) {
            DRAFTS.schedule(() -> writeDraft(draft), 500, TimeUnit.MILLISECONDS);
        }
        if (state.isEmpty()) {
            draft.toFile().delete();
        }
    }

    private void writeDraft(Path draft) {
        Optional<Snapshot> state = waiting.get();
        byte[] bytes = state.map(snapshot -> ProjectFile.print(snapshot.survey().project()))
                .orElse("")
                .getBytes(StandardCharsets.UTF_8);
        synchronized (this) {
            if (waiting.get().isPresent() && state.isPresent()) {
                Settings.store(draft, out -> out.write(bytes));
            }
            if (!waiting.compareAndSet(state, Optional.empty()) && waiting.get().isPresent()) {
                DRAFTS.execute(() -> writeDraft(draft));
            }
        }
    }

    /** The edits that an earlier run left unsaved. */
    public Optional<Project> draft() {
        try {
            return Optional.of(ProjectFile.load(draftFile(), Workspace.ENGINE.catalogue()));
        } catch (Refusal none) {
            return Optional.empty();
        }
    }
}
