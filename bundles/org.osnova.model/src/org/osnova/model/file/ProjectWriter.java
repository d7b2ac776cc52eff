package org.osnova.model.file;

import java.util.List;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.osnova.model.Analysis;
import org.osnova.model.Element;
import org.osnova.model.Foundation;
import org.osnova.model.Identified;
import org.osnova.model.Project;
import org.osnova.model.SoilTrait;
import org.osnova.model.meta.Field;
import org.osnova.model.meta.Names;

/** Turns the model into JSON: the given values alone, in the model's order. */
final class ProjectWriter {

    private ProjectWriter() {}

    static Json.Members write(EObject object) {
        Json.Members json = new Json.Members();
        if (object instanceof Project) {
            json.put("format", ProjectFile.FORMAT);
        }
        if (object instanceof Identified named && named.getId() != null) {
            json.put("id", named.getId());
        }
        if ((object instanceof Analysis || object instanceof SoilTrait || object instanceof Foundation)
                && !Names.tag(object).isEmpty()) {
            json.put(object instanceof Analysis ? "method" : "kind", Names.tag(object));
            int version = Names.version(object.eClass().getEPackage());
            if (version > 1) {
                json.put(ProjectReader.MODEL_VERSION, version);
            }
        }
        // Lists of objects go last, so that an object's own values share its first line.
        for (boolean lists : new boolean[] {false, true}) {
            for (Field field : Field.of(object.eClass())) {
                if (object.eIsSet(field.feature()) && lists == (field.isMany() && field.kind() == Field.Kind.OBJECT)) {
                    List<Json> values = field.values(object).stream()
                            .map(value -> value(field, value))
                            .toList();
                    json.put(field.key(), field.isMany() ? values : values.get(0));
                }
            }
        }
        if (object instanceof Element element) {
            element.getUnread().forEach(unread -> json.put(unread.getKey(), Json.parse(unread.getJson())));
        }
        return json;
    }

    private static Json value(Field field, Object value) {
        if (field.kind() == Field.Kind.REFERENCE) {
            return Json.of(Objects.toString(((Identified) value).getId(), ""));
        }
        return field.kind() == Field.Kind.OBJECT ? write((EObject) value) : Json.of(value);
    }
}
