package org.osnova.workbench.internal.pages;

import java.util.List;
import org.osnova.model.Foundation;
import org.osnova.model.Identified;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelFactory;
import org.osnova.model.Project;
import org.osnova.model.meta.Edits;
import org.osnova.workbench.internal.Words;

/** Makes the objects that a user adds. Call it inside an edit. */
public final class Newcomers {

    private Newcomers() {}

    public static <T extends Identified> T add(List<? super T> list, T object, String prefixKey) {
        object.setId(Edits.ids(list, Words.get("prefix." + prefixKey)).get());
        list.add(object);
        return object;
    }

    /** In the project's only building, if it has just one. */
    public static <T extends Foundation> T foundation(Project project, T foundation) {
        if (project.getBuildings().size() == 1) {
            foundation.setBuilding(project.getBuildings().get(0));
        }
        return add(project.getFoundations(), foundation, "foundation");
    }

    public static Load load(Foundation foundation, LoadKind kind) {
        Load load = ModelFactory.eINSTANCE.createLoad();
        load.setKind(kind);
        return add(foundation.getLoads(), load, "load");
    }
}
