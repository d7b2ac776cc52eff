package org.osnova.workbench.internal.session;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.change.ChangeDescription;
import org.eclipse.emf.ecore.change.util.ChangeRecorder;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.osnova.model.ModelPackage;
import org.osnova.model.Project;
import org.osnova.model.meta.Copies;
import org.osnova.model.meta.Edits;
import org.osnova.text.Refusal;
import org.osnova.text.Text;
import org.osnova.workbench.internal.Words;

/** A project that is open: its model, its one stack of undo, its results and its selection. It lives on the UI thread. */
public final class Session {

    /** What listeners are told of. */
    public enum Change {
        MODEL,
        RESULTS,
        SELECTION,
        FILE
    }

    private final Project project;
    private final BasicCommandStack stack = new BasicCommandStack();
    private final Results results = new Results(this);
    private final Storage storage;
    private final List<Consumer<Change>> listeners = new CopyOnWriteArrayList<>();
    private final Set<EObject> changed = new HashSet<>();
    private boolean listsChanged;
    private @Nullable Snapshot snapshot;
    private @Nullable Object amending;
    private List<EObject> selection = List.of();

    /** @throws Refusal if the file cannot be read */
    Session(Path file) {
        storage = new Storage(file);
        project = storage.read();
        project.eAdapters().add(new Watcher());
        results.invalidate(Set.of(project), true);
    }

    @NonNullByDefault({})
    private final class Watcher extends EContentAdapter {
        @Override
        public void notifyChanged(Notification notice) {
            super.notifyChanged(notice);
            if (notice.getFeature() == null) {
                return;
            }
            if (notice.getNotifier() != project) {
                changed.add(Copies.top((EObject) notice.getNotifier()));
            } else if (notice.getFeature() == ModelPackage.Literals.PROJECT__CODE
                    || notice.getFeature() == ModelPackage.Literals.ELEMENT__UNREAD) {
                changed.add(project);
            } else {
                listsChanged |= notice.getFeature() instanceof EReference list
                        && list.isMany()
                        && list != ModelPackage.Literals.PROJECT__ANALYSES;
            }
        }
    }

    public Project project() {
        return project;
    }

    public Results results() {
        return results;
    }

    public Storage storage() {
        return storage;
    }

    public Path file() {
        return storage.file();
    }

    /** The project's name, or its file's. */
    public String name() {
        return project.getName() == null || project.getName().isBlank()
                ? file().getFileName().toString()
                : project.getName();
    }

    /** A copy of the project as it now is, shared until the next edit. */
    public Snapshot snapshot() {
        Snapshot known = snapshot;
        if (known == null) {
            known = new Snapshot(project);
            snapshot = known;
        }
        return known;
    }

    /** Listens until the widget is disposed. */
    public void listen(Widget owner, Consumer<Change> listener) {
        listeners.add(listener);
        owner.addListener(SWT.Dispose, event -> listeners.remove(listener));
    }

    void tell(Change change) {
        listeners.forEach(listener -> listener.accept(change));
        if (change != Change.SELECTION) {
            Workspace.INSTANCE.changed();
        }
    }

    /** Makes a change as one step of undo. If it throws, the project is left as it was. */
    public void edit(Text label, Runnable change) {
        amending = null;
        execute(label, change);
        afterChange();
    }

    /** The same, but replacing the last step if that had the same key: typing in one field, or one drag, is undone at once. */
    public void amend(Object key, Text label, Runnable change) {
        if (key.equals(amending)) {
            stack.undo();
        }
        amending = execute(label, change) ? key : null;
        afterChange();
    }

    /** Takes back the step that is being amended under this key. */
    public void retract(Object key) {
        if (key.equals(amending)) {
            undo();
        }
    }

    /** The next change is a step of its own. */
    public void settle() {
        amending = null;
    }

    private boolean execute(Text label, Runnable change) {
        ChangeRecorder recorder = new ChangeRecorder(project);
        try {
            change.run();
        } catch (RuntimeException e) {
            ChangeDescription partial = recorder.endRecording();
            partial.apply();
            release(partial);
            throw e;
        }
        ChangeDescription made = recorder.endRecording();
        release(made);
        boolean any = !made.getObjectChanges().isEmpty();
        if (any) {
            stack.execute(new Step(Words.of(label), made));
        }
        return any;
    }

    /** EMF makes a description the container of every object that has none: the project itself, and whatever was deleted. */
    private static void release(ChangeDescription change) {
        change.getObjectsToAttach().clear();
    }

    /** A change that has already been made. */
    private static final class Step extends AbstractCommand {
        private final ChangeDescription change;

        Step(String label, ChangeDescription change) {
            super(label);
            this.change = change;
            isPrepared = true;
            isExecutable = true;
        }

        @Override
        public void execute() {
            // It was made while it was being recorded.
        }

        @Override
        public void undo() {
            change.applyAndReverse();
            release(change);
        }

        @Override
        public void redo() {
            undo();
        }
    }

    public Optional<String> undoLabel() {
        return stack.canUndo() ? Optional.of(stack.getUndoCommand().getLabel()) : Optional.empty();
    }

    public Optional<String> redoLabel() {
        return stack.canRedo() ? Optional.of(stack.getRedoCommand().getLabel()) : Optional.empty();
    }

    public void undo() {
        amending = null;
        stack.undo();
        afterChange();
    }

    public void redo() {
        amending = null;
        stack.redo();
        afterChange();
    }

    private void afterChange() {
        snapshot = null;
        selection = selection.stream()
                .filter(object -> EcoreUtil.isAncestor(project, object))
                .toList();
        results.invalidate(Set.copyOf(changed), listsChanged);
        changed.clear();
        listsChanged = false;
        storage.keepDraft(isDirty() ? Optional.of(snapshot()) : Optional.empty());
        tell(Change.MODEL);
    }

    public boolean isDirty() {
        return stack.isSaveNeeded();
    }

    /** Writes the project to this file, which becomes its own. A refusal leaves the edits and the old file as they were. */
    public void save(Path file) {
        storage.write(project, file);
        amending = null;
        stack.saveIsDone();
        tell(Change.FILE);
    }

    /** Takes the whole content of another project, as one step of undo. */
    public void replace(Text label, Project other) {
        edit(
                label,
                () -> project.eClass()
                        .getEAllStructuralFeatures()
                        .forEach(feature -> Edits.set(
                                project,
                                feature,
                                other.eIsSet(feature)
                                        ? feature.isMany()
                                                ? List.copyOf(Edits.list(other, feature))
                                                : other.eGet(feature)
                                        : null)));
    }

    /** Goes back to what the file holds. The edits can still be had back with undo. */
    public void revert() {
        replace(Words.text("reload"), storage.read());
        stack.saveIsDone();
        storage.keepDraft(Optional.empty());
        tell(Change.FILE);
    }

    /** Gives up the unsaved edits, even if the file can no longer be read. */
    public void discard() {
        try {
            revert();
        } catch (Refusal unreadable) {
            stack.saveIsDone();
            storage.keepDraft(Optional.empty());
            tell(Change.FILE);
        }
    }

    public List<EObject> selection() {
        return selection;
    }

    public <T> List<T> selected(Class<T> type) {
        return selection.stream().filter(type::isInstance).map(type::cast).toList();
    }

    public void select(List<? extends EObject> objects) {
        if (!selection.equals(objects)) {
            selection = List.copyOf(objects);
            tell(Change.SELECTION);
        }
    }
}
