package org.osnova.exchange;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.osnova.model.ModelPackage;
import org.osnova.model.meta.Field;
import org.osnova.model.meta.Names;
import org.osnova.text.Text;
import org.osnova.text.Unit;

/**
 * What a column holds: a key of one kind of object. The pseudo-keys of {@code headings.csv} that are no field of the model have none.
 *
 * @param holder the nested object that has the field, or empty
 */
record Target(Entity entity, String holder, String key, Optional<Field> field) {

    /** The kinds of object that a row may describe. */
    enum Entity {
        BUILDING(ModelPackage.Literals.BUILDING),
        SOIL(ModelPackage.Literals.SOIL),
        BOREHOLE(ModelPackage.Literals.BOREHOLE),
        LAYER(ModelPackage.Literals.LAYER),
        FOUNDATION(ModelPackage.Literals.FOOTING),
        LOAD(ModelPackage.Literals.LOAD),
        ROW(ModelPackage.Literals.ELEMENT);

        final EClass type;

        Entity(EClass type) {
            this.type = type;
        }
    }

    /** The kinds of table, in the order in which they are read, each with the objects whose headings it knows, the likelier first. */
    enum Table {
        BUILDINGS(Entity.BUILDING),
        SOILS(Entity.SOIL),
        BOREHOLES(Entity.BOREHOLE, Entity.LAYER, Entity.SOIL),
        FOUNDATIONS(Entity.FOUNDATION, Entity.LOAD),
        LOADS(Entity.LOAD, Entity.FOUNDATION);

        final List<Entity> entities;

        Table(Entity... entities) {
            this.entities = Stream.concat(Arrays.stream(entities), Stream.of(Entity.ROW))
                    .toList();
        }

        String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Its name in an answer, such as {@code load.vertical} or {@code foundation.pile.size}. */
    String path() {
        return entity.name().toLowerCase(Locale.ROOT) + "." + (holder.isEmpty() ? "" : holder + ".") + key;
    }

    boolean is(String path) {
        return path().equals(path);
    }

    boolean isNumeric() {
        return field.map(Field::isNumeric)
                .orElse(Set.of("thickness", "bottomLevel", "strip", "footing", "piles")
                        .contains(key));
    }

    Unit unit() {
        return field.map(Field::unit).orElse(!isNumeric() ? NONE : entity == Entity.LAYER ? M : KN);
    }

    /** A heading that names it beyond doubt in any table. */
    Text label() {
        if (key.equals("id")) {
            return Names.of(entity == Entity.FOUNDATION ? ModelPackage.Literals.FOUNDATION : entity.type);
        }
        return field.map(known ->
                        holder.isEmpty() ? known.label() : Text.concat(Words.text(holder), ": ", known.label()))
                .orElse(Words.text("column." + key));
    }
}
