package org.osnova.workbench.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.part.ViewPart;
import org.osnova.calc.engine.Method;
import org.osnova.model.Analysis;
import org.osnova.model.ModelPackage;
import org.osnova.model.Project;
import org.osnova.model.meta.Copies;
import org.osnova.model.meta.Edits;
import org.osnova.text.Text;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.session.Verdict;
import org.osnova.workbench.internal.session.Workspace;
import org.osnova.workbench.internal.widgets.Dialogs;
import org.osnova.workbench.internal.widgets.Look;
import org.osnova.workbench.internal.widgets.Removal;

/** The projects with their objects, each with a verdict that rolls up. */
@NonNullByDefault({})
public final class Navigator extends ViewPart {

    static final String ID = "org.osnova.workbench.navigator";

    /** A long list is shown in runs of so many, so that opening it stays quick. */
    private static final int RUN = 200;

    private static final List<EReference> LISTS = List.of(
            ModelPackage.Literals.PROJECT__SOILS,
            ModelPackage.Literals.PROJECT__BOREHOLES,
            ModelPackage.Literals.PROJECT__BUILDINGS,
            ModelPackage.Literals.PROJECT__FOUNDATIONS,
            ModelPackage.Literals.PROJECT__ANALYSES);

    /** One of a project's lists or, with a start of 0 or more, a run of it. */
    private record Folder(Session session, EReference list, int start) {
        List<EObject> members() {
            List<Object> all = Edits.list(session.project(), list);
            return (start < 0 ? all : all.subList(Math.min(start, all.size()), Math.min(start + RUN, all.size())))
                    .stream().map(EObject.class::cast).toList();
        }
    }

    private final Set<Session> followed = Collections.newSetFromMap(new WeakHashMap<>());
    private TreeViewer viewer;
    private List<EObject> copied = List.of();
    private boolean following;

    @Override
    public void createPartControl(Composite parent) {
        setPartName(Words.get("projects"));
        viewer = new TreeViewer(parent, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        Tree tree = Look.named(viewer.getTree(), "navigator");
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(new Content());
        viewer.setLabelProvider(
                LabelProvider.createTextImageProvider(Navigator::text, element -> Look.icon(verdict(element))));
        viewer.setInput(Workspace.INSTANCE);
        viewer.addSelectionChangedListener(event -> {
            if (!following && !objects().isEmpty()) {
                session().ifPresent(session -> session.select(objects()));
            }
        });
        tree.addListener(SWT.DefaultSelection, event -> open());
        tree.addListener(SWT.KeyDown, this::key);
        tree.setMenu(Look.filled(new Menu(tree), this::menu));
        Workspace.INSTANCE.listen(tree, this::refresh);
        refresh();
    }

    private void refresh() {
        following = true;
        viewer.refresh();
        for (Session session : Workspace.INSTANCE.sessions()) {
            if (followed.add(session)) {
                viewer.expandToLevel(session, 1);
                session.listen(viewer.getTree(), change -> follow(session, change));
            }
        }
        following = false;
    }

    private void follow(Session session, Session.Change change) {
        if (change == Session.Change.SELECTION && !objects().equals(session.selection())) {
            following = true;
            viewer.setSelection(
                    new StructuredSelection(
                            session.selection().stream().limit(RUN).toList()),
                    true);
            following = false;
        }
    }

    private static Optional<Session> sessionOf(Object element) {
        if (element instanceof EObject object) {
            return Workspace.INSTANCE.sessions().stream()
                    .filter(session -> session.project() == object.eContainer())
                    .findFirst();
        }
        return Optional.ofNullable(element instanceof Folder folder ? folder.session : (Session) element);
    }

    /** The project of what is selected. */
    Optional<Session> session() {
        return sessionOf(viewer.getStructuredSelection().getFirstElement());
    }

    private List<EObject> objects() {
        Optional<Project> project = session().map(Session::project);
        return Arrays.stream(viewer.getStructuredSelection().toArray())
                .filter(EObject.class::isInstance)
                .map(EObject.class::cast)
                .filter(object -> project.equals(Optional.ofNullable(object.eContainer())))
                .toList();
    }

    private static String text(Object element) {
        if (element instanceof Session session) {
            return (session.isDirty() ? "*" : "") + session.name();
        }
        if (element instanceof Folder folder) {
            return folder.start < 0
                    ? Words.get(folder.list.getName()) + " (" + folder.members().size() + ")"
                    : folder.start + 1 + " – "
                            + (folder.start + folder.members().size());
        }
        return element instanceof Analysis analysis
                ? Words.of(Text.concat(
                        Words.id(analysis),
                        " ",
                        Method.subjectIds(analysis),
                        ": ",
                        Workspace.ENGINE.catalogue().title(analysis)))
                : Words.id((EObject) element);
    }

    private static Verdict verdict(Object element) {
        return sessionOf(element)
                .map(session -> element instanceof Folder folder
                        ? folder.members().stream()
                                .map(session.results()::verdict)
                                .reduce(Verdict.NONE, Verdict::worst)
                        : session.results().verdict(element instanceof EObject object ? object : session.project()))
                .orElse(Verdict.NONE);
    }

    private void open() {
        Object element = viewer.getStructuredSelection().getFirstElement();
        session()
                .ifPresent(session -> ProjectEditor.reveal(
                        session,
                        element instanceof EObject object ? object : session.project(),
                        element instanceof Folder folder ? folder.list.getName() : ""));
    }

    private void key(Event event) {
        if (Look.isShortcut(event, 'c')) {
            copy();
        } else if (Look.isShortcut(event, 'v')) {
            paste(copied);
        } else if (event.keyCode == SWT.DEL) {
            edit(session -> Removal.delete(session, objects()));
        }
    }

    private void menu(Menu menu) {
        boolean any = !objects().isEmpty();
        Look.item(menu, "show", this::open).setEnabled(session().isPresent());
        Look.item(menu, "copyKeys", this::copy).setEnabled(any);
        Look.item(menu, "pasteKeys", () -> paste(copied))
                .setEnabled(!copied.isEmpty() && session().isPresent());
        if (any) {
            Look.item(menu, "duplicate", () -> paste(objects()));
            Look.item(menu, "delete", () -> edit(session -> Removal.delete(session, objects())));
        } else {
            new MenuItem(menu, SWT.SEPARATOR);
            Look.item(menu, "newProject", Projects::create);
            Look.item(menu, "addExisting", () -> Dialogs.open("osnova").forEach(Projects::add));
            session().ifPresent(session -> Menus.projectItems(menu, session));
        }
    }

    private void copy() {
        copied = objects();
    }

    private void paste(List<EObject> objects) {
        edit(session -> {
            List<EObject> copies = new ArrayList<>();
            session.edit(Words.text("paste"), () -> copies.addAll(Copies.into(session.project(), objects)));
            refresh();
            session.select(copies);
        });
    }

    /** The editor is opened first, since it is what shows that there is something to save. */
    private void edit(Consumer<Session> change) {
        session().ifPresent(session -> {
            ProjectEditor.open(session);
            change.accept(session);
        });
    }

    @Override
    public void setFocus() {
        viewer.getTree().setFocus();
    }

    private static final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return Workspace.INSTANCE.sessions().toArray();
        }

        @Override
        public Object[] getChildren(Object element) {
            if (element instanceof Session session) {
                return LISTS.stream().map(list -> new Folder(session, list, -1)).toArray();
            }
            if (!(element instanceof Folder folder)) {
                return new Object[0];
            }
            List<EObject> members = folder.members();
            return members.size() <= RUN
                    ? members.toArray()
                    : IntStream.iterate(0, start -> start < members.size(), start -> start + RUN)
                            .mapToObj(start -> new Folder(folder.session, folder.list, start))
                            .toArray();
        }

        @Override
        public Object getParent(Object element) {
            if (element instanceof Folder folder) {
                return folder.start < 0 ? folder.session : new Folder(folder.session, folder.list, -1);
            }
            if (!(element instanceof EObject object)) {
                return null;
            }
            Optional<Session> session = sessionOf(object);
            if (session.isEmpty()) {
                return null;
            }
            List<Object> list = Edits.list(session.get().project(), object.eContainmentFeature());
            return new Folder(
                    session.get(),
                    object.eContainmentFeature(),
                    list.size() <= RUN ? -1 : list.indexOf(object) / RUN * RUN);
        }

        @Override
        public boolean hasChildren(Object element) {
            return getChildren(element).length > 0;
        }
    }
}
