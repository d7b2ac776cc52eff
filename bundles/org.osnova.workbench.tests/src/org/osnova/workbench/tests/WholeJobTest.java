package org.osnova.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.osnova.calc.result.Result;
import org.osnova.model.Project;
import org.osnova.model.file.ProjectFile;
import org.osnova.text.Language;
import org.osnova.workbench.internal.ProjectEditor;
import org.osnova.workbench.internal.Projects;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.session.Verdict;
import org.osnova.workbench.internal.session.Workspace;

/** The tutorial's job, from an empty workspace. */
class WholeJobTest {

    @Test
    void fromBoreholesToSavedFootings() {
        Ui.find(Table.class, "examples");
        Ui.picture("start");
        Ui.inDialog(() -> Ui.menu("menu.file", "newProject"), () -> {
            Ui.type("name", Words.LANGUAGE == Language.RU ? "Склад" : "Store");
            Ui.press("create");
        });
        Session session = Workspace.INSTANCE.sessions().get(0);
        Project project = session.project();
        String empty = ProjectFile.print(project);
        enterTheSite(ProjectEditor.open(session));
        assertEquals(15, project.getFoundations().size());
        project.getBoreholes().forEach(hole -> assertEquals(2, hole.getLayers().size()));

        ProjectEditor.open(session).show("analyses");
        Ui.calculated(session);
        assertEquals(Verdict.INCOMPLETE, session.results().verdict(project));
        Ui.press("addAdvised");
        Ui.calculated(session);
        assertEquals(Verdict.FAIL, session.results().verdict(project));
        Ui.picture("failing");
        size(session);
        assertEquals(Verdict.PASS, session.results().verdict(project));
        Ui.picture("sized");

        String finished = ProjectFile.print(project);
        while (session.undoLabel().isPresent()) {
            Ui.menu("menu.edit", "undo");
        }
        assertEquals(empty, ProjectFile.print(project));
        assertFalse(session.isDirty());
        while (session.redoLabel().isPresent()) {
            Ui.menu("menu.edit", "redo");
        }
        assertEquals(finished, ProjectFile.print(project));

        Ui.menu("menu.file", "save");
        Ui.menu("menu.file", "removeProject");
        Session reopened = Projects.open(session.file());
        Ui.calculated(reopened);
        List<Result> ofTheFile =
                Workspace.ENGINE.run(ProjectFile.load(session.file(), Workspace.ENGINE.catalogue()), false);
        assertEquals(finished, ProjectFile.print(reopened.project()));
        for (int i = 0; i < ofTheFile.size(); i++) {
            assertEquals(
                    ofTheFile.get(i).values(),
                    reopened.results()
                            .entry(reopened.project().getAnalyses().get(i))
                            .orElseThrow()
                            .result()
                            .values());
        }
        Projects.remove(reopened);
    }

    private static void enterTheSite(ProjectEditor editor) {
        editor.show("overview");
        Ui.enter("buildings", 2, 0, "concreteFrame");
        editor.show("soils");
        Ui.paste(
                "soils",
                0,
                0,
                "loam\t\tloam\t19,2\t27,1\t0,22\t0,17\t0,31\t21\t23\t14\nsand\t\tfine sand\t18.6\t26.6\t0.12\t\t\t31\t2\t24\n");
        Ui.picture("soils");
        editor.show("boreholes");
        Ui.paste("boreholes", 0, 0, "BH1\t\t0\t0\t172\t8,5\nBH2\t\t24\t12\t171,6\t8\n");
        for (int hole = 0; hole < 2; hole++) {
            Ui.cell("boreholes", 0, hole);
            Ui.paste("layers", 0, 0, "loam\t" + (4 + hole) + "\nsand\t15\n");
        }
        Ui.picture("boreholes");
        editor.show("plan");
        Ui.inDialog(() -> Ui.press("columnGrid"), () -> {
            Ui.type("grid.service", "1200");
            Ui.picture("grid");
            Ui.press("create");
        });
    }

    private static void size(Session session) {
        session.select(session.project().getFoundations());
        Ui.inDialog(() -> Ui.press("addAnalysis"), () -> {
            Ui.find(Text.class, "searchMethods").setText(Words.LANGUAGE == Language.RU ? "подбор размеров" : "size");
            Ui.picture("catalogue");
            Ui.press("add");
        });
        Ui.calculated(session);
        Ui.picture("proposals");
        Ui.press("applyProposals");
        Ui.calculated(session);
    }
}
