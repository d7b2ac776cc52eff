package org.osnova.workbench;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.widgets.Composite;
import org.osnova.calc.Context;
import org.osnova.calc.Proposal;
import org.osnova.calc.result.Result;
import org.osnova.model.Analysis;
import org.osnova.model.Identified;
import org.osnova.model.Project;
import org.osnova.text.Language;
import org.osnova.text.Text;

/** What the workbench gives a {@link MethodPage}. */
public interface PageSite {

    /** The live project. Change it only inside {@link #edit} or {@link #drag}. */
    Project project();

    Language language();

    /** Makes a change as one step of undo. */
    void edit(Text label, Runnable change);

    /** Makes a change that replaces the one before it, until {@link #drop}: a whole drag is then one step of undo. The change must set absolute values. */
    void drag(Text label, Runnable change);

    void drop();

    /** A drop-down of some of the project's objects that follows the shared selection; the supplier gives the one chosen, if there is any. */
    <T extends Identified> Supplier<Optional<T>> chooser(Composite parent, Supplier<List<T>> candidates);

    /** The generated form; give it the object to edit at each refresh. */
    Consumer<EObject> form(Composite parent);

    /** The list of checks with their bars, and any errors; give it the results to show, or none while they are being found. */
    Consumer<List<Result>> checks(Composite parent);

    /**
     * Solves analyses off the UI thread, recording their working, on the project as it now is. They may be the project's own, or loose ones
     * that refer to its objects. The receiver is called on the UI thread, unless the project has changed or the page has asked again meanwhile.
     */
    void solve(List<? extends Analysis> analyses, Consumer<List<Result>> receiver);

    /** Does any work in the same way, on a copy of the project. A refusal gives the receiver nothing. */
    <T> void compute(Function<Context, T> work, Consumer<Optional<T>> receiver);

    /** Applies a proposal of a result that {@link #solve} gave, as one step of undo. */
    void apply(Proposal proposal);

    /** A new analysis by an installed method, in no project. */
    Optional<Analysis> analysis(String method, EObject subject);
}
