package org.osnova.workbench.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.part.EditorPart;
import org.osnova.model.Analysis;
import org.osnova.model.Borehole;
import org.osnova.model.Building;
import org.osnova.model.Comparison;
import org.osnova.model.Foundation;
import org.osnova.model.Price;
import org.osnova.model.Project;
import org.osnova.model.Soil;
import org.osnova.model.Sweep;
import org.osnova.model.meta.Copies;
import org.osnova.model.meta.Names;
import org.osnova.workbench.MethodPage;
import org.osnova.workbench.internal.pages.AnalysesPage;
import org.osnova.workbench.internal.pages.BoreholesPage;
import org.osnova.workbench.internal.pages.ContributedPage;
import org.osnova.workbench.internal.pages.DrawingsPage;
import org.osnova.workbench.internal.pages.ExplorePage;
import org.osnova.workbench.internal.pages.FoundationsPage;
import org.osnova.workbench.internal.pages.NotePage;
import org.osnova.workbench.internal.pages.OverviewPage;
import org.osnova.workbench.internal.pages.Page;
import org.osnova.workbench.internal.pages.PlanPage;
import org.osnova.workbench.internal.pages.SoilsPage;
import org.osnova.workbench.internal.session.Background;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.widgets.Look;

/** A project's editor: its tabs, and the progress of its calculation. */
@NonNullByDefault({})
public final class ProjectEditor extends EditorPart implements ISaveablePart2 {

    private static final String ID = "org.osnova.workbench.project";
    private static final int POLL = 300;

    private static final class Tab {
        private final CTabItem item;
        private final Function<Composite, Page> maker;
        private final Predicate<EObject> holds;
        private Page page;

        Tab(CTabItem item, Function<Composite, Page> maker, Predicate<EObject> holds) {
            this.item = item;
            this.maker = maker;
            this.holds = holds;
        }
    }

    private final Map<String, Tab> tabs = new LinkedHashMap<>();
    private Session session;
    private CTabFolder folder;
    private Composite strip;
    private ProgressBar progress;
    private Button stop;
    private boolean wasBusy;

    public static ProjectEditor open(Session session) {
        return (ProjectEditor) Input.open(new Input(Optional.of(session)), ID);
    }

    public static Optional<ProjectEditor> find(Session session) {
        return Optional.ofNullable((ProjectEditor) Input.page().findEditor(new Input(Optional.of(session))));
    }

    /** Opens the tab that has the object, and puts the cursor in its field. */
    public static void reveal(Session session, EObject object, String key) {
        ProjectEditor editor = open(session);
        EObject top = Copies.top(object);
        Tab tab = top instanceof Project && editor.tabs.containsKey(key)
                ? editor.tabs.get(key)
                : editor.tabs.values().stream()
                        .filter(each -> each.holds.test(top))
                        .findFirst()
                        .orElse(editor.tabs.get("overview"));
        if (!(top instanceof Project)) {
            session.select(List.of(top));
        }
        editor.show(tab);
        tab.page.focus(object, key);
    }

    public Session session() {
        return session;
    }

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        session = ((Input) input).session().orElseThrow();
    }

    @Override
    public void createPartControl(Composite parent) {
        Composite whole = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(whole);
        folder = Look.fill(Look.named(new CTabFolder(whole, SWT.TOP | SWT.FLAT), "tabs"));
        add("overview", body -> new OverviewPage(body, session), Building.class);
        add("soils", body -> new SoilsPage(body, session), Soil.class);
        add("boreholes", body -> new BoreholesPage(body, session), Borehole.class);
        add("plan", body -> new PlanPage(body, session));
        add("foundations", body -> new FoundationsPage(body, session), Foundation.class);
        add("analyses", body -> new AnalysesPage(body, session), Analysis.class);
        add("explore", body -> new ExplorePage(body, session), Sweep.class, Comparison.class, Price.class);
        add("note", body -> new NotePage(body, session));
        add("drawings", body -> new DrawingsPage(body, session));
        folder.addListener(SWT.Selection, event -> show((Tab) event.item.getData()));
        strip = Look.bar(whole);
        Look.label(strip, Words.get("calculating"));
        progress = new ProgressBar(strip, SWT.NONE);
        stop = Look.button(strip, "stop", () -> {
            if (session.results().background().isBusy()) {
                session.results().background().cancel();
            } else {
                session.results().resume();
            }
        });
        Look.include(strip, false);
        session.listen(whole, this::changed);
        changed(Session.Change.MODEL);
        show(tabs.getOrDefault(Settings.get("tab", ""), tabs.get("overview")));
        poll();
    }

    private void add(String key, Function<Composite, Page> maker, Class<?>... held) {
        add(
                key,
                Words.get("tab." + key),
                maker,
                object -> Arrays.stream(held).anyMatch(type -> type.isInstance(object)));
    }

    private void add(String key, String title, Function<Composite, Page> maker, Predicate<EObject> holds) {
        CTabItem item = Look.named(new CTabItem(folder, SWT.NONE), key);
        item.setText(" " + title + " ");
        tabs.put(key, new Tab(item, maker, holds));
        item.setData(tabs.get(key));
    }

    /** Opens a tab by its key; a contributed one's is the name of its class. */
    public void show(String key) {
        show(tabs.get(key));
    }

    public List<String> tabKeys() {
        return List.copyOf(tabs.keySet());
    }

    /** Opens the tab so many places on. */
    public void step(int by) {
        show((Tab) folder.getItem(Math.floorMod(folder.getSelectionIndex() + by, folder.getItemCount()))
                .getData());
    }

    private void show(Tab tab) {
        if (tab.page == null) {
            Composite body = new Composite(folder, SWT.NONE);
            body.setLayout(new FillLayout());
            tab.page = tab.maker.apply(body);
            tab.item.setControl(body);
        }
        folder.setSelection(tab.item);
        tab.page.refresh(Session.Change.MODEL);
    }

    private void changed(Session.Change change) {
        if (change == Session.Change.MODEL || change == Session.Change.FILE) {
            setPartName(session.name());
            firePropertyChange(IEditorPart.PROP_DIRTY);
            contribute();
        }
        if (folder.getSelection() != null && folder.getSelection().getData() instanceof Tab tab && tab.page != null) {
            tab.page.refresh(change);
        }
    }

    /** Keeps a tab for each contributed page whose methods the project uses. */
    private void contribute() {
        Set<String> used = session.project().getAnalyses().stream()
                .map(EObject::eClass)
                .distinct()
                .map(Names::tag)
                .collect(Collectors.toSet());
        for (IConfigurationElement element :
                Platform.getExtensionRegistry().getConfigurationElementsFor("org.osnova.workbench.pages")) {
            String key = Objects.toString(element.getAttribute("class"), "");
            boolean wanted = Arrays.stream(Objects.toString(element.getAttribute("methods"), "")
                            .split("\\s+"))
                    .anyMatch(used::contains);
            if (wanted && !tabs.containsKey(key)) {
                try {
                    MethodPage page = (MethodPage) element.createExecutableExtension("class");
                    add(
                            key,
                            Words.label(page.title()),
                            body -> new ContributedPage(
                                    body,
                                    session,
                                    page,
                                    element.getContributor().getName()),
                            object -> false);
                } catch (CoreException | RuntimeException | LinkageError e) {
                    add(
                            key,
                            element.getContributor().getName(),
                            body -> {
                                Look.label(
                                        body,
                                        Words.get(
                                                "notLoaded",
                                                element.getContributor().getName(),
                                                e.getMessage() + ""));
                                return change -> {};
                            },
                            object -> false);
                }
            } else if (!wanted && tabs.containsKey(key)) {
                CTabItem item = tabs.remove(key).item;
                Control body = item.getControl();
                item.dispose();
                if (body != null) {
                    body.getDisplay().asyncExec(body::dispose);
                }
            }
        }
    }

    /** Work that outlasts two looks gets its bar; so does work that the user has stopped. */
    private void poll() {
        if (folder.isDisposed()) {
            return;
        }
        Background work = session.results().background();
        Look.include(
                strip,
                work.isBusy()
                        ? wasBusy || strip.getVisible()
                        : !session.results().isComplete());
        if (strip.getVisible()) {
            progress.setSelection((int) (100 * work.share()));
            stop.setText(Words.get(work.isBusy() ? "stop" : "resume"));
            strip.layout();
        }
        wasBusy = work.isBusy();
        folder.getDisplay().timerExec(POLL, this::poll);
    }

    /** Makes the pages afresh, as after a change of units. */
    void rebuild() {
        for (Tab tab : tabs.values()) {
            if (tab.page != null) {
                tab.item.getControl().dispose();
            }
            tab.page = null;
        }
        step(0);
    }

    /** The analysis that F1 is about: the one that the open tab shows, or the one selected. */
    Optional<Analysis> analysisInView() {
        return ((Tab) folder.getSelection().getData()).page instanceof AnalysesPage page
                ? page.shown()
                : session.selected(Analysis.class).stream().findFirst();
    }

    void rememberTab() {
        Settings.set("tab", (String) folder.getSelection().getData(Look.ID));
    }

    @Override
    public void setFocus() {
        folder.setFocus();
    }

    @Override
    public boolean isDirty() {
        return session.isDirty();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        if (!Projects.save(session) && monitor != null) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSaveAs() {
        Projects.saveAs(session);
    }

    @Override
    public int promptToSaveOnClose() {
        return Projects.settle(session) ? NO : CANCEL;
    }
}
