package org.osnova.workbench.internal.widgets;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.osnova.model.meta.Copies;
import org.osnova.model.meta.Names;
import org.osnova.text.Text;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.session.Session;

/** Deleting, with a word first about whatever uses the objects. */
public final class Removal {

    private static final int LISTED = 12;

    private Removal() {}

    public static void delete(Session session, List<? extends EObject> objects) {
        List<EObject> users = Copies.usersOf(session.project(), objects);
        Text listed = Text.concat(
                Text.join("\n", users.stream().limit(LISTED).map(Names::place).toList()),
                users.size() > LISTED ? Words.text("andMore", users.size() - LISTED) : "");
        if (!objects.isEmpty()
                && (users.isEmpty()
                        || Dialogs.ask(MessageDialog.WARNING, Words.text("inUse", listed), "delete", "cancel")
                                .equals("delete"))) {
            session.edit(Words.text("delete"), () -> Copies.delete(session.project(), objects));
        }
    }
}
