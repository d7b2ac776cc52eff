package org.osnova.workbench.internal.session;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.osnova.calc.engine.Engine;
import org.osnova.calc.engine.Installed;
import org.osnova.text.Refusal;
import org.osnova.text.Text;
import org.osnova.workbench.internal.Settings;

/** The projects that the navigator lists. They are ordinary files, anywhere; the workspace only remembers where. */
public final class Workspace {

    public static final Engine ENGINE = new Engine(Installed.catalogue());
    public static final Workspace INSTANCE = new Workspace();

    private static final int MOST_RECENT = 10;

    private final List<Session> sessions = new ArrayList<>();
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final List<Path> unreadable = new ArrayList<>();
    private boolean telling;

    private Workspace() {}

    /** Opens the projects of the last run, and says why any of them cannot be; such a one stays listed for the next start. */
    public List<Text> restore() {
        List<Text> failures = new ArrayList<>();
        for (Path file : Settings.files("projects")) {
            try {
                sessions.add(new Session(file));
            } catch (Refusal refusal) {
                if (!Files.isDirectory(file.getParent()) || Files.exists(file)) {
                    unreadable.add(file);
                }
                failures.add(Text.concat(file, ": ", refusal.reason()));
            }
        }
        remember();
        return failures;
    }

    public List<Session> sessions() {
        return List.copyOf(sessions);
    }

    public Optional<Session> find(Path file) {
        return sessions.stream()
                .filter(session -> session.file().equals(file.toAbsolutePath().normalize()))
                .findFirst();
    }

    /** @throws Refusal if the file cannot be read */
    public Session add(Path file) {
        Path full = file.toAbsolutePath().normalize();
        Session session = find(full).orElseGet(() -> new Session(full));
        if (!sessions.contains(session)) {
            sessions.add(session);
        }
        Settings.setFiles(
                "recent",
                Stream.concat(Stream.of(full), recent().stream())
                        .distinct()
                        .limit(MOST_RECENT)
                        .toList());
        remember();
        return session;
    }

    public void remove(Session session) {
        session.results().background().cancel();
        sessions.remove(session);
        remember();
    }

    public List<Path> recent() {
        return Settings.files("recent");
    }

    public void remember() {
        Settings.setFiles(
                "projects",
                Stream.concat(sessions.stream().map(Session::file), unreadable.stream())
                        .distinct()
                        .toList());
        changed();
    }

    /** Listens, until the widget is disposed, to any change of any project; a burst of changes is told once. */
    public void listen(Widget owner, Runnable listener) {
        listeners.add(listener);
        owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
    }

    void changed() {
        if (telling) {
            return;
        }
        telling = true;
        Display.getCurrent().timerExec(60, () -> {
            telling = false;
            listeners.forEach(Runnable::run);
        });
    }
}
