package org.osnova.workbench.internal.session;

import java.util.IdentityHashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.calc.Survey;
import org.osnova.model.Project;

/** A copy of a project that solvers read while the user goes on editing the original. Make it on the UI thread. */
public final class Snapshot {

    private final EcoreUtil.Copier copier = new EcoreUtil.Copier();
    private final Map<EObject, EObject> originals = new IdentityHashMap<>();
    private final Project project;
    private @Nullable Survey survey;

    Snapshot(Project live) {
        project = (Project) copier.copy(live);
        copier.copyReferences();
    }

    public Project project() {
        return project;
    }

    public synchronized Survey survey() {
        Survey known = survey;
        if (known == null) {
            known = Workspace.ENGINE.catalogue().survey(project);
            survey = known;
        }
        return known;
    }

    /** The copy of one of the project's objects; for a loose one, a copy that refers to the project's copies. */
    public <T extends EObject> T copyOf(T live, Class<T> type) {
        if (copier.containsKey(live)) {
            return type.cast(copier.get(live));
        }
        T loose = EcoreUtil.copy(live);
        EcoreUtil.ExternalCrossReferencer.find(loose)
                .forEach((old, settings) ->
                        settings.forEach(setting -> EcoreUtil.replace(setting, old, copier.get(old))));
        return loose;
    }

    /** The live object behind a copy, or the object itself if it is no copy. */
    public synchronized EObject original(EObject copy) {
        if (originals.isEmpty()) {
            copier.forEach((live, made) -> originals.put(made, live));
        }
        return originals.getOrDefault(copy, copy);
    }
}
