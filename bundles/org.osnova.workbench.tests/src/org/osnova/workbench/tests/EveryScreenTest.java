package org.osnova.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.browser.ProgressListener;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.osnova.model.Project;
import org.osnova.model.SoilTrait;
import org.osnova.model.meta.Names;
import org.osnova.text.Language;
import org.osnova.workbench.internal.HelpWindow;
import org.osnova.workbench.internal.ProjectEditor;
import org.osnova.workbench.internal.Projects;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.session.Workspace;

class EveryScreenTest {

    private static void assertFinished(String screen) {
        Stream.concat(
                        Ui.all(Label.class).map(Label::getText),
                        Ui.all(Button.class).map(Button::getText))
                .forEach(text -> assertFalse(text.contains("⟦"), screen + ": " + text));
        assertEquals(Optional.empty(), Ui.look(Label.class, "failure").map(Label::getText));
        assertEquals(
                0,
                Arrays.stream(Ui.shell().getShells()).filter(Shell::isVisible).count(),
                screen);
        Ui.picture(screen);
    }

    @Test
    void everyMethodHasItsFormAndEveryTabOpens() {
        Set<Object> seen = new HashSet<>();
        for (Projects.Example example : Projects.examples()) {
            Session session = Projects.openExample(example.file());
            Project project = session.project();
            ProjectEditor editor = ProjectEditor.open(session);
            Ui.calculated(session);
            for (String tab : editor.tabKeys().stream().filter(seen::add).toList()) {
                editor.show(tab);
                Ui.pause(100);
                assertFinished("tab-" + tab.substring(tab.lastIndexOf('.') + 1));
            }
            List<EObject> shown = new ArrayList<>(project.getAnalyses());
            project.getSoils().forEach(soil -> shown.addAll(soil.getTraits()));
            Stream.of(project.getFoundations(), project.getSweeps(), project.getComparisons())
                    .forEach(shown::addAll);
            for (EObject object :
                    shown.stream().filter(each -> seen.add(each.eClass())).toList()) {
                ProjectEditor.reveal(session, object, "");
                assertFinished((object instanceof SoilTrait ? "trait-" : "form-") + Names.tag(object));
            }
            assertFalse(session.isDirty(), example.name());
            Projects.remove(session);
        }
        Workspace.ENGINE
                .catalogue()
                .methods()
                .forEach(method -> assertTrue(seen.contains(method.type()), method.id() + " is in no example"));
    }

    @Test
    void helpOpensOffline() {
        Workspace.ENGINE
                .catalogue()
                .methods()
                .forEach(method -> Arrays.stream(Language.values())
                        .forEach(language ->
                                assertTrue(method.page(language).orElse("").startsWith("# "), method.id())));
        HelpWindow.show(Workspace.ENGINE.catalogue().methods().get(0));
        Browser page = Ui.find(Browser.class, "help.page");
        AtomicBoolean loaded = new AtomicBoolean();
        page.addProgressListener(ProgressListener.completedAdapter(event -> loaded.set(true)));
        Ui.waitUntil("the page is shown", loaded::get);
        Ui.picture("help");
        page.getShell().close();
    }
}
