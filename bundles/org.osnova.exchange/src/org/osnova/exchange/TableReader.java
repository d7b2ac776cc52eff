package org.osnova.exchange;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.osnova.geotech.Compare;
import org.osnova.model.ModelPackage;
import org.osnova.model.file.Json;
import org.osnova.model.meta.Field;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/** Puts the rows of an understood table into the draft, adding objects or updating them by id. */
final class TableReader {

    private final Layout layout;
    private final Draft draft;
    private final Set<String> seen = new HashSet<>();
    private final Map<String, Optional<Json>> oldLayers = new LinkedHashMap<>();
    private final Map<List<String>, Json> stated = new HashMap<>();
    private final LoadReader loads;
    private String previous = "";
    private String variant = "";

    TableReader(Layout layout, Draft draft) {
        this.layout = layout;
        this.draft = draft;
        this.loads = new LoadReader(draft);
    }

    void read() {
        for (RawTable.Row row : layout.rows()) {
            Cells cells = new Cells(layout, row);
            variant = cells.word("row.variant").orElse(variant);
            if (isRemark(cells)) {
                draft.warn(Words.text("rowUnused", cells.place()));
                continue;
            }
            switch (layout.kind()) {
                case BUILDINGS ->
                    fill(cells, Target.Entity.BUILDING, "buildings", unique(cells, id(cells, "building", false)));
                case SOILS -> soil(cells, unique(cells, id(cells, "soil", false)));
                case BOREHOLES -> borehole(cells, id(cells, "borehole", true));
                case FOUNDATIONS -> foundation(cells, id(cells, "foundation", true));
                case LOADS -> loads.read(cells, id(cells, "foundation", true));
            }
        }
        loads.finish();
        oldLayers.forEach((id, old) -> old.filter(layers -> !layers.line()
                        .equals(draft.all("boreholes")
                                .get(id)
                                .find("layers")
                                .orElseThrow()
                                .line()))
                .ifPresent(layers -> draft.changed(Words.text("layersChanged", id))));
    }

    /** A note under the table, a subheading across it, or a line of totals. */
    private boolean isRemark(Cells cells) {
        List<String> texts = cells.row().cells().stream()
                .filter(cell -> !cell.isEmpty())
                .map(RawTable.Cell::text)
                .distinct()
                .toList();
        return texts.get(0).matches("(?iu)(итого|всего|total|sum):?")
                || texts.size() == 1
                        && layout.columns().size() > 1
                        && texts.get(0).matches("(?s)[*#].*|.*\\S\\s+\\S+\\s+\\S.*|.*:.*");
    }

    /** Where several variants share a table and none was picked, the variant's number keeps their ids apart. */
    private String id(Cells cells, String entity, boolean carried) {
        Optional<String> own = cells.word(entity + ".id")
                .or(() -> cells.column(entity + ".id", 0).isPresent()
                        ? Optional.empty()
                        : cells.word(entity + ".name").or(() -> cells.word(entity + ".type")));
        boolean qualified = !variant.isEmpty()
                && cells.column("row.variant", 0)
                        .flatMap(column -> draft.answer(
                                Question.Topic.WHERE, column.heading().text()))
                        .isEmpty();
        if (own.isEmpty() && (!carried || previous.isEmpty())) {
            throw new Refusal(Words.text("noId", cells.place()));
        }
        previous = own.map(id -> !qualified ? id : entity.equals("soil") ? id + "-" + variant : variant + "-" + id)
                .orElse(previous);
        return previous;
    }

    private String unique(Cells cells, String id) {
        if (!seen.add(id)) {
            throw new Refusal(Words.text("idRepeated", cells.place(), id));
        }
        return id;
    }

    /** An empty cell leaves what is there. Two rows that give one object different values are refused. */
    private Json.Members fill(Cells cells, Target.Entity entity, String list, String id) {
        Json.Members object = draft.object(list, id, cells.place());
        cells.columns(entity)
                .filter(column -> column.target().field().isPresent()
                        && !column.target().key().equals("id"))
                .forEach(column -> valueOf(cells, column).ifPresent(value -> {
                    Target target = column.target();
                    Json earlier = stated.putIfAbsent(List.of(list, id, target.path()), value);
                    if (earlier != null && !earlier.equals(value)) {
                        throw new Refusal(
                                Words.text("contradicts", cells.place(column), id, earlier.line(), value.line()));
                    }
                    if (!target.holder().isEmpty() && !(object.map().get(target.holder()) instanceof Json.Members)) {
                        object.put(target.holder(), new Json.Members());
                    }
                    draft.set(
                            object,
                            target.holder().isEmpty()
                                    ? object
                                    : (Json.Members)
                                            object.find(target.holder()).orElseThrow(),
                            target.key(),
                            Optional.of(value),
                            Text.of(id));
                }));
        return object;
    }

    /** A sand of unknown grain has no type among ours, which is no reason to stop. */
    private Optional<Json> valueOf(Cells cells, Layout.Column column) {
        boolean sand = column.target().is("soil.type")
                && cells.word("soil.type")
                        .filter(word -> word.matches("(?iu)sand|песок"))
                        .isPresent();
        return sand ? Optional.empty() : cells.value(column);
    }

    private void soil(Cells cells, String id) {
        Json.Members soil = fill(cells, Target.Entity.SOIL, "soils", id);
        if (soil.find("type").isEmpty() && cells.column("soil.type", 0).isEmpty()) {
            Stream.of(cells.word("soil.name"), Optional.of(id))
                    .flatMap(Optional::stream)
                    .flatMap(name -> SoilNames.ofName(name).stream())
                    .findFirst()
                    .ifPresent(kind -> soil.put("type", kind));
        }
    }

    private void borehole(Cells cells, String id) {
        Json.Members hole = fill(cells, Target.Entity.BOREHOLE, "boreholes", id);
        List<Integer> numbers = cells.columns(Target.Entity.LAYER)
                .map(Layout.Column::layer)
                .distinct()
                .sorted()
                .toList();
        if (!numbers.isEmpty() && !oldLayers.containsKey(id)) {
            oldLayers.put(id, Optional.ofNullable(hole.map().remove("layers")));
        }
        List<Json> layers = Draft.list(hole, "layers");
        for (int number : numbers) {
            double above = layers.isEmpty()
                    ? 0
                    : number((Json.Members) layers.get(layers.size() - 1), "bottom")
                            .orElse(0.0);
            Optional<Double> bottom = cells.number("layer.bottom", number)
                    .or(() -> cells.number("layer.thickness", number).map(thickness -> above + thickness))
                    .or(() -> cells.number("layer.bottomLevel", number)
                            .map(level -> number(hole, "elevation")
                                            .orElseThrow(() -> new Refusal(Words.text("noElevation", cells.place())))
                                    - level));
            boolean named = cells.column("layer.soil", number).isPresent();
            if (bottom.isEmpty()) {
                if (numbers.size() > 1 && !named
                        || cells.word("layer.soil", number).isPresent()) {
                    draft.warn(
                            Words.text("noBottom", cells.place(), id, numbers.size() > 1 ? number : layers.size() + 1));
                }
            } else {
                Json.Members layer = new Json.Members();
                Optional<String> soil = named
                        ? cells.word("layer.soil", number)
                        : cells.word("soil.name")
                                .or(() -> cells.word("soil.type"))
                                .or(() -> Optional.of(unnamedSoil(numbers.size() > 1 ? number : layers.size() + 1)));
                soil.ifPresent(word -> layer.put("soil", soilOfLayer(cells, word, numbers.size() == 1)));
                layers.add(layer.put("bottom", Compare.rounded(bottom.get())));
            }
        }
    }

    private static Optional<Double> number(Json.Members object, String key) {
        return object.map().get(key) instanceof Json.Numeral numeral ? Optional.of(numeral.value()) : Optional.empty();
    }

    private String unnamedSoil(int layer) {
        List<String> given = draft.answer(Question.Topic.LAYERS, "")
                .map(list -> List.of(list.split("\\s*[,;]\\s*")))
                .orElse(List.of());
        if (layer > given.size()) {
            draft.warn(Words.text("soilsUnnamed", layout.table().name()));
        }
        return layer <= given.size() ? given.get(layer - 1) : "layer" + layer;
    }

    /** The soil with this id or name, "ИГЭ-2" and "2" being one; else a new soil with nothing but its id. */
    private String soilOfLayer(Cells cells, String word, boolean ownRow) {
        Map<String, Json.Members> soils = draft.all("soils");
        UnaryOperator<String> bare = id -> id.toLowerCase(Locale.ROOT).replaceFirst("^игэ[\\s№-]*", "");
        List<String> alike = soils.containsKey(word)
                ? List.of(word)
                : soils.keySet().stream()
                        .filter(id -> bare.apply(id).equals(bare.apply(word))
                                || soils.get(id).word("name").orElse("").equalsIgnoreCase(word))
                        .limit(2)
                        .toList();
        String id = alike.size() == 1 ? alike.get(0) : word;
        boolean described = ownRow
                && cells.columns(Target.Entity.SOIL)
                        .anyMatch(column -> column.target().isNumeric());
        if (!soils.containsKey(id) && !described) {
            draft.warn(Words.text("soilUnknown", cells.place(), id));
        }
        if (described || !soils.containsKey(id)) {
            soil(ownRow ? cells : new Cells(layout, new RawTable.Row(cells.row().number(), List.of())), id);
        }
        return id;
    }

    private void foundation(Cells cells, String id) {
        boolean loaded = cells.columns(Target.Entity.LOAD)
                .anyMatch(column -> column.target().isNumeric());
        Json.Members foundation = fill(cells, Target.Entity.FOUNDATION, "foundations", loaded ? id : unique(cells, id));
        // With no loads in the table, a column headed Kind is the foundation's.
        Optional<String> kind =
                cells.word("foundation.kind").or(() -> loaded ? Optional.empty() : cells.word("load.kind"));
        Field shape = Field.find(ModelPackage.Literals.FOOTING, "shape").orElseThrow();
        boolean piles = kind.map(word -> word.matches("(?iu).*(pile|сва).*"))
                .orElse(foundation.find("pile").isPresent());
        if (kind.isPresent() || draft.isFresh(foundation)) {
            draft.set(foundation, foundation, "kind", Optional.of(Json.of(piles ? "piles" : "footing")), Text.of(id));
        }
        if (!piles && foundation.find("shape").isEmpty()) {
            kind.flatMap(word -> Cells.choice(shape, word)).ifPresent(word -> foundation.put("shape", word));
        }
        if (loaded
                && cells.columns(Target.Entity.LOAD)
                        .anyMatch(column -> column.target().isNumeric() && cells.has(column))) {
            loads.read(cells, id);
        }
    }
}
