package org.osnova.workbench.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Combo;
import org.osnova.calc.engine.Installed;
import org.osnova.model.Code;
import org.osnova.model.ModelFactory;
import org.osnova.model.Project;
import org.osnova.model.file.Decoded;
import org.osnova.model.file.Disk;
import org.osnova.model.file.Json;
import org.osnova.model.file.ProjectFile;
import org.osnova.model.meta.Names;
import org.osnova.text.Refusal;
import org.osnova.text.Text;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.session.Workspace;
import org.osnova.workbench.internal.widgets.Dialogs;
import org.osnova.workbench.internal.widgets.Flush;
import org.osnova.workbench.internal.widgets.Prompt;

/** What the user does with whole projects. No edit is dropped, and no one else's file overwritten, without a question. */
public final class Projects {

    /** An example that ships with the product. */
    public record Example(Path file, String name) {}

    private static final String EXTENSION = ".osnova";

    private Projects() {}

    static void create() {
        Prompt prompt = new Prompt("newProject");
        org.eclipse.swt.widgets.Text name = prompt.field("name", Words.get("untitled"));
        Combo code = prompt.choice(
                "code",
                Code.VALUES.stream().map(edition -> Words.of(Names.of(edition))).toList());
        org.eclipse.swt.widgets.Text folder =
                prompt.field("folder", Settings.projectFolder().toString());
        List<Path> made = new ArrayList<>();
        prompt.open("create", () -> {
            Project project = ModelFactory.eINSTANCE.createProject();
            project.setName(name.getText().strip());
            project.setCode(Code.VALUES.get(code.getSelectionIndex()));
            Path file = unused(path(folder.getText()), project.getName());
            write(project, file);
            Settings.set("folder", file.getParent().toString());
            made.add(file);
        });
        made.forEach(Projects::open);
    }

    private static Path path(String typed) {
        try {
            return Path.of(typed.strip()).toAbsolutePath();
        } catch (InvalidPathException e) {
            throw new Refusal(Text.concat(typed, ": ", Words.text("noSuchFile")));
        }
    }

    private static Path named(Path folder, String name) {
        if (name.isBlank()) {
            throw new Refusal(Text.concat(Words.text("name"), ": ", Words.text("required")));
        }
        return folder.resolve(name.replaceAll("[\\\\/:*?\"<>|\\p{Cc}]", "_") + EXTENSION);
    }

    private static Path unused(Path folder, String name) {
        return IntStream.iterate(1, number -> number + 1)
                .mapToObj(number -> named(folder, number == 1 ? name : name + " " + number))
                .filter(file -> !Files.exists(file))
                .findFirst()
                .orElseThrow();
    }

    private static void write(Project project, Path file) {
        file.getParent().toFile().mkdirs();
        Dialogs.about(file, () -> {
            ProjectFile.save(project, file);
            return file;
        });
    }

    static void choose() {
        Dialogs.open("osnova").forEach(Projects::open);
    }

    /** Lists the file in the navigator without opening its editor. */
    static Session add(Path file) {
        return Dialogs.about(file, () -> Workspace.INSTANCE.add(file));
    }

    public static Session open(Path file) {
        boolean known = Workspace.INSTANCE.find(file).isPresent();
        Session session = add(file);
        ProjectEditor.open(session);
        if (!known) {
            offerDraft(session);
        }
        return session;
    }

    /** Offers back the edits that a crash left unsaved. */
    static void offerDraft(Session session) {
        session.storage()
                .draft()
                .filter(draft -> !ProjectFile.print(draft).equals(ProjectFile.print(session.project())))
                .ifPresent(draft -> {
                    // Closing the question is no reason to lose them, so restoring comes last.
                    if (Dialogs.ask(
                                    MessageDialog.QUESTION,
                                    Words.text("draftFound", session.name()),
                                    1,
                                    "discard",
                                    "restore")
                            .equals("restore")) {
                        ProjectEditor.open(session);
                        session.replace(Words.text("restore"), draft);
                    } else {
                        session.storage().keepDraft(Optional.empty());
                    }
                });
    }

    /** The main example first. */
    public static List<Example> examples() {
        File[] files =
                Installed.home().resolve("examples").toFile().listFiles((folder, name) -> name.endsWith(EXTENSION));
        return Stream.ofNullable(files)
                .flatMap(Arrays::stream)
                .map(File::toPath)
                .sorted(Comparator.comparing((Path file) -> !file.endsWith("warehouse" + EXTENSION))
                        .thenComparing(Comparator.naturalOrder()))
                .map(file -> new Example(
                        file,
                        ((Json.Members) Json.parse(Decoded.of(Disk.read(file)).text()))
                                .word("name")
                                .orElse("")))
                .toList();
    }

    /** Opens a copy, since the installation may be read-only. */
    public static Session openExample(Path example) {
        Path copy = unused(
                Settings.projectFolder(), example.getFileName().toString().replace(EXTENSION, ""));
        write(ProjectFile.load(example, Workspace.ENGINE.catalogue()), copy);
        return open(copy);
    }

    /** @return whether it is saved */
    public static boolean save(Session session) {
        Flush.typing();
        String answer = session.storage().isChangedOnDisk()
                ? Dialogs.ask(
                        MessageDialog.WARNING,
                        Words.text("changedOnDisk", session.file()),
                        "saveAs",
                        "overwrite",
                        "cancel")
                : "overwrite";
        return answer.equals("saveAs") ? saveAs(session) : answer.equals("overwrite") && save(session, session.file());
    }

    static boolean saveAs(Session session) {
        Flush.typing();
        return Dialogs.save(session.file(), "osnova")
                .map(file -> save(session, file.toAbsolutePath().normalize()))
                .orElse(false);
    }

    private static boolean save(Session session, Path file) {
        try {
            if (Workspace.INSTANCE.find(file).filter(other -> other != session).isPresent()) {
                throw new Refusal(Words.text("isOpen"));
            }
            session.save(file);
            Workspace.INSTANCE.remember();
            return true;
        } catch (Refusal refusal) {
            Dialogs.ask(MessageDialog.ERROR, Words.text("notSaved", file, refusal.reason()), "ok");
            return false;
        }
    }

    /** Asks what to do with unsaved edits; false if the user would rather go on editing. */
    static boolean settle(Session session) {
        Flush.typing();
        String answer = session.isDirty()
                ? Dialogs.ask(
                        MessageDialog.QUESTION, Words.text("saveChanges", session.name()), "save", "discard", "cancel")
                : "";
        if (answer.equals("discard")) {
            session.discard();
        }
        return answer.equals("save") ? save(session) : !answer.equals("cancel");
    }

    /** Takes up, or warns of, what others have done to the files. */
    static void lookAtDisk(Set<Session> warned) {
        for (Session session : Workspace.INSTANCE.sessions()) {
            if (!session.storage().isChangedOnDisk()) {
                warned.remove(session);
            } else if (warned.add(session)
                    && Dialogs.ask(
                                    MessageDialog.QUESTION,
                                    Words.text(session.isDirty() ? "reloadDirty" : "reloadClean", session.file()),
                                    "reload",
                                    "keepMine")
                            .equals("reload")) {
                Dialogs.guarded(session::revert);
            }
        }
    }

    static void duplicate(Session session) {
        Path file = unused(
                session.file().getParent(),
                session.file().getFileName().toString().replace(EXTENSION, ""));
        Project copy = EcoreUtil.copy(session.project());
        copy.setName(Words.get("copyOf", session.name()));
        write(copy, file);
        open(file);
    }

    static void rename(Session session) {
        Prompt prompt = new Prompt("rename");
        org.eclipse.swt.widgets.Text name = prompt.field("name", session.name());
        org.eclipse.swt.widgets.Text file =
                prompt.field("file", session.file().getFileName().toString().replace(EXTENSION, ""));
        ProjectEditor.open(session);
        prompt.open("ok", () -> {
            Path target = named(session.file().getParent(), file.getText());
            try {
                Files.move(session.file(), target);
            } catch (IOException e) {
                throw new Refusal(
                        Words.text(e instanceof FileAlreadyExistsException ? "nameTaken" : "notRenamed", target));
            }
            session.storage().moved(target);
            session.edit(
                    Words.text("rename"),
                    () -> session.project().setName(name.getText().strip()));
            Workspace.INSTANCE.remember();
        });
    }

    /** Takes the project off the list; its file stays. */
    public static void remove(Session session) {
        if (settle(session)) {
            ProjectEditor.find(session).ifPresent(editor -> Input.page().closeEditor(editor, false));
            Workspace.INSTANCE.remove(session);
        }
    }
}
