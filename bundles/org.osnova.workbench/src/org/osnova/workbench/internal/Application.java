package org.osnova.workbench.internal;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchPreferenceConstants;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.keys.IBindingService;
import org.osnova.calc.engine.Installed;
import org.osnova.text.Refusal;
import org.osnova.text.Text;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.session.Workspace;
import org.osnova.workbench.internal.widgets.Dialogs;
import org.osnova.workbench.internal.widgets.Look;

/** The workbench's start and end. */
@NonNullByDefault({})
public final class Application implements IApplication {

    @Override
    public Object start(IApplicationContext context) throws IOException {
        Display.setAppName("Osnova");
        System.setProperty(
                "org.eclipse.swt.internal.gtk.cssFile",
                FileLocator.toFileURL(Platform.getBundle("org.osnova.workbench").getEntry("icons/compact.css"))
                        .getPath());
        // The plug-ins load on another core while the window is being made.
        CompletableFuture.runAsync(() -> Workspace.ENGINE.catalogue().methods());
        Display display = PlatformUI.createDisplay();
        try {
            PlatformUI.createAndRunWorkbench(display, new Advisor());
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    @Override
    public void stop() {
        // The user closes the window.
    }

    /** The first layout: the projects on the left, the problems below. */
    public static final class Perspective implements IPerspectiveFactory {
        @Override
        public void createInitialLayout(IPageLayout layout) {
            layout.addView(Navigator.ID, IPageLayout.LEFT, 0.17f, layout.getEditorArea());
            layout.addView(ProblemsView.ID, IPageLayout.BOTTOM, 0.81f, layout.getEditorArea());
            List.of(Navigator.ID, ProblemsView.ID)
                    .forEach(view -> layout.getViewLayout(view).setCloseable(false));
        }
    }

    private static final class Advisor extends WorkbenchAdvisor {

        @Override
        public void initialize(IWorkbenchConfigurer configurer) {
            configurer.setSaveAndRestore(true);
            PlatformUI.getPreferenceStore().setValue(IWorkbenchPreferenceConstants.SHOW_PROGRESS_ON_STARTUP, false);
        }

        @Override
        public String getInitialWindowPerspectiveId() {
            return "org.osnova.workbench.perspective";
        }

        @Override
        public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer window) {
            return new WorkbenchWindowAdvisor(window) {
                @Override
                public void preWindowOpen() {
                    Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
                    window.setInitialSize(new org.eclipse.swt.graphics.Point(
                            Math.min(screen.width, 1600), Math.min(screen.height, 1000)));
                    window.setTitle("Osnova");
                    window.setShowMenuBar(false);
                    window.setShowCoolBar(false);
                    window.setShowStatusLine(false);
                    window.setShowPerspectiveBar(false);
                }
            };
        }

        @Override
        public void postStartup() {
            Shell shell = PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
            // The platform's keys lead to the IDE's wizards and dialogs.
            PlatformUI.getWorkbench().getService(IBindingService.class).setKeyFilterEnabled(false);
            shell.setImage(Look.icon("osnova"));
            new Menus(shell);
            List<Text> failures = Workspace.INSTANCE.restore();
            Settings.files("editors")
                    .forEach(file -> Workspace.INSTANCE.find(file).ifPresent(ProjectEditor::open));
            Set<Session> warned = new HashSet<>();
            shell.addListener(SWT.Activate, event -> shell.getDisplay().asyncExec(() -> Projects.lookAtDisk(warned)));
            shell.getDisplay().asyncExec(() -> {
                Workspace.INSTANCE.sessions().forEach(Projects::offerDraft);
                Installed.arguments().stream()
                        .filter(argument -> argument.endsWith(".osnova") || new File(argument).isFile())
                        .forEach(file -> Dialogs.guarded(() -> Projects.open(Path.of(file))));
                if (Input.page().getEditorReferences().length == 0) {
                    StartPage.open();
                }
                if (!failures.isEmpty()) {
                    Dialogs.tell(Text.join("\n", failures));
                }
            });
        }

        @Override
        public boolean preShutdown() {
            if (!Workspace.INSTANCE.sessions().stream().allMatch(Projects::settle)) {
                return false;
            }
            if (Input.page() != null) {
                IEditorPart active = Input.page().getActiveEditor();
                Stream<Session> open = Workspace.INSTANCE.sessions().stream()
                        .filter(session -> ProjectEditor.find(session).isPresent());
                Settings.setFiles(
                        "editors",
                        open.sorted(Comparator.comparing(
                                        session -> ProjectEditor.find(session).get() == active))
                                .map(Session::file)
                                .toList());
                if (active instanceof ProjectEditor editor) {
                    editor.rememberTab();
                }
                Input.page().closeAllEditors(false);
            }
            return true;
        }

        @Override
        public void eventLoopException(Throwable error) {
            ILog.of(Application.class).error("Unexpected failure", error);
            // A dialog opened inside one of GTK's own calls can crash the process.
            Display.getCurrent()
                    .asyncExec(() -> Dialogs.ask(
                            MessageDialog.ERROR,
                            error instanceof Refusal refusal
                                    ? refusal.reason()
                                    : Words.text("internal", error.toString()),
                            "ok"));
        }
    }
}
