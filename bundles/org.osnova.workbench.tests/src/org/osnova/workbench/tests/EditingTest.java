package org.osnova.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.osnova.model.Analysis;
import org.osnova.model.Footing;
import org.osnova.model.Project;
import org.osnova.model.file.Disk;
import org.osnova.model.file.ProjectFile;
import org.osnova.model.meta.Edits;
import org.osnova.model.meta.Selection;
import org.osnova.workbench.FigureCanvas;
import org.osnova.workbench.internal.ProjectEditor;
import org.osnova.workbench.internal.Projects;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.session.Verdict;
import org.osnova.workbench.internal.session.Workspace;
import org.osnova.workbench.internal.widgets.Grid;

class EditingTest {

    private Session session;
    private Project project;
    private ProjectEditor editor;

    @BeforeEach
    void openTheExample() {
        session = Projects.openExample(Projects.examples().get(0).file());
        project = session.project();
        editor = ProjectEditor.open(session);
        Ui.calculated(session);
    }

    @AfterEach
    void closeIt() {
        session.discard();
        Projects.remove(session);
    }

    @Test
    void anEditLeavesTheProjectAtTheRootAndWhatWasDeletedOutsideIt() {
        Analysis gone = project.getAnalyses().get(0);
        session.edit(Words.text("reload"), () -> project.getAnalyses().remove(gone));
        assertNull(project.eContainer());
        assertNull(gone.eContainer());
        session.undo();
        assertEquals(project, gone.eContainer());
        session.redo();
        assertNull(project.eContainer());
        assertNull(gone.eContainer());
    }

    private Footing footing(int index) {
        return (Footing) project.getFoundations().get(index);
    }

    private Analysis analysis(String id) {
        return Selection.of(project.getAnalyses(), List.of(id), "").get(0);
    }

    @Test
    void anEditDropsAtOnceWhatDependsOnItAndNothingElse() {
        editor.show("foundations");
        Ui.enter("foundations", 6, 0, "1,2");
        assertEquals(Verdict.PENDING, session.results().verdict(analysis("A11")));
        assertEquals(Verdict.PASS, session.results().verdict(analysis("A1")));
        assertEquals(Verdict.PASS, session.results().verdict(analysis("A12")));
        Ui.calculated(session);
        assertEquals(Verdict.FAIL, session.results().verdict(footing(0)));
    }

    @Test
    void badTypingIsMarkedAndChangesNothing() {
        ProjectEditor.reveal(session, analysis("A11"), "floorLoad");
        Ui.find(Text.class, "floorLoad").setText("2");
        Ui.waitUntil("the typing is taken in", session::isDirty);
        Ui.type("floorLoad", "2x");
        assertFalse(Ui.find(Label.class, "floorLoad.fault").getText().isEmpty());
        assertFalse(session.isDirty());
        editor.show("foundations");
        Ui.paste("foundations", 4, 0, "2\n-5\n");
        assertFalse(session.isDirty());
        assertEquals(1.65, footing(0).getDepth());
    }

    @Test
    void manyRowsAreEditedAtOnceAndUndoneAtOnce() {
        editor.show("foundations");
        Ui.enter("foundations", 4, 0, "1.95");
        Control table = Ui.cell("foundations", 4, 0);
        ((Grid) table.getData()).select(4, 5, true);
        Ui.pause(20);
        Ui.key(table, 'd', SWT.MOD1);
        Ui.key(table, 'c', SWT.MOD1);
        assertEquals(
                Collections.nCopies(6, "1.95"),
                Grid.clipboard().replace(',', '.').lines().toList());
        session.undo();
        assertEquals(
                List.of(1.95, 1.65), List.of(footing(0).getDepth(), footing(5).getDepth()));
    }

    @Test
    void renamingKeepsReferencesAndDeletingAsksFirst() {
        editor.show("soils");
        Ui.enter("soils", 0, 1, "ИГЭ-2");
        assertTrue(ProjectFile.print(project).contains("{\"soil\": \"ИГЭ-2\", \"bottom\": 3}"));
        Ui.answer(() -> Ui.key(Ui.cell("soils", 0, 1), SWT.DEL, SWT.MOD1), "cancel");
        assertEquals(4, project.getSoils().size());
        Ui.answer(() -> Ui.key(Ui.cell("soils", 0, 1), SWT.DEL, SWT.MOD1), "delete");
        Ui.calculated(session);
        assertEquals(Verdict.ERROR, session.results().verdict(footing(0)));
    }

    @Test
    void aProblemLeadsToItsField() {
        session.edit(
                Words.text("typing"),
                () -> Edits.set(analysis("A5"), analysis("A5").eClass().getEStructuralFeature("frostIndex"), -1.0));
        Ui.calculated(session);
        Table problems = Ui.find(Table.class, "problems");
        Ui.waitUntil(
                "the error is listed first",
                () -> problems.getItemCount() > 0
                        && problems.getItem(0).getText(1).equals("A5"));
        problems.select(0);
        problems.notifyListeners(SWT.DefaultSelection, new Event());
        assertEquals("-1", Ui.find(Text.class, "frostIndex").getSelectionText());
    }

    @Test
    void otherUnitsAreForTheScreenAlone() {
        Ui.menu("menu.view", "units.TONNES");
        editor.show("foundations");
        Ui.enter("loads", 2, 0, "100");
        Ui.menu("menu.view", "units.SI");
        assertEquals(980.665, footing(0).getLoads().get(0).getVertical());
    }

    @Test
    void thePlanMovesTheSelectionByItsSnap() {
        session.select(List.of(footing(1)));
        editor.show("plan");
        Ui.key(Ui.find(Control.class, "plan"), SWT.ARROW_RIGHT, 0);
        assertEquals(6.1, footing(1).getX());
    }

    @Test
    void aContributedPagesDragIsOneStep() {
        session.select(List.of(footing(9)));
        String before = ProjectFile.print(project);
        editor.show(editor.tabKeys().stream()
                .filter(key -> key.contains("."))
                .findFirst()
                .orElseThrow());
        Ui.waitUntil(
                "the sketch has handles",
                () -> Ui.all(FigureCanvas.class)
                        .anyMatch(canvas -> !canvas.handles().isEmpty()));
        FigureCanvas sketch = Ui.all(FigureCanvas.class)
                .filter(canvas -> !canvas.handles().isEmpty())
                .findFirst()
                .orElseThrow();
        org.osnova.figure.Point grip = sketch.locate(sketch.handles().get(0).at());
        Ui.mouse(sketch, SWT.MouseDown, grip.x(), grip.y());
        IntStream.of(20, 40, 60).forEach(by -> Ui.mouse(sketch, SWT.MouseMove, grip.x() + by, grip.y() + by));
        Ui.mouse(sketch, SWT.MouseUp, grip.x() + 60, grip.y() + 60);
        assertNotEquals(before, ProjectFile.print(project));
        session.undo();
        assertEquals(before, ProjectFile.print(project));
    }

    @Test
    void loadsComeFromTheClipboardInOneStep() {
        editor.show("foundations");
        Ui.paste("foundations", 4, 0, "Фундамент\tN\tM\nF1\t700\t5\n");
        Ui.inDialog(() -> Ui.menu("menu.file", "import"), () -> {
            Ui.press("import.clipboard");
            Combo plane = Ui.find(Combo.class, "import.choose");
            plane.select(1);
            plane.notifyListeners(SWT.Selection, new Event());
            Ui.picture("import");
            Ui.waitUntil("the import is ready", () -> {
                Ui.look(Button.class, "import.apply")
                        .ifPresent(button -> button.notifyListeners(SWT.Selection, new Event()));
                return plane.isDisposed();
            });
        });
        assertEquals(
                List.of(700.0, 5.0),
                List.of(
                        footing(0).getLoads().get(0).getVertical(),
                        footing(0).getLoads().get(0).getMomentLength()));
        session.undo();
        assertEquals(680, footing(0).getLoads().get(0).getVertical());
    }

    @Test
    void someoneElsesChangeIsNeverOverwrittenSilently() throws IOException {
        session.edit(Words.text("typing"), () -> project.setName("Mine"));
        String theirs = Files.readString(session.file()).replace("1860", "1870");
        Ui.answer(
                () -> {
                    Disk.write(session.file(), out -> out.write(theirs.getBytes(StandardCharsets.UTF_8)));
                    Projects.save(session);
                },
                "cancel");
        assertEquals(theirs, Files.readString(session.file()));
        assertTrue(session.isDirty());
        session.revert();
    }

    @Test
    void editsComeBackAfterACrashAndClosingAsksFirst() {
        session.edit(Words.text("typing"), () -> project.setName("Unsaved"));
        Ui.answer(() -> Ui.menu("menu.file", "close"), "cancel");
        Ui.waitUntil("the draft is written", () -> session.storage().draft().isPresent());
        editor.getSite().getPage().closeEditor(editor, false);
        Workspace.INSTANCE.remove(session);
        Ui.answer(() -> session = Projects.open(session.file()), "restore");
        assertEquals("Unsaved", session.project().getName());
        assertTrue(session.isDirty());
    }
}
