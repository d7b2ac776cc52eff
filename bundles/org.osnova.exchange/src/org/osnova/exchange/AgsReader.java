package org.osnova.exchange;

import static org.osnova.text.Unit.KN_PER_M3;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.osnova.model.file.Json;
import org.osnova.model.meta.Range;
import org.osnova.text.Numbers;
import org.osnova.text.Refusal;
import org.osnova.text.Text;
import org.osnova.text.Unit;

/** Makes boreholes and soils of an AGS file: a layer and a soil for every stratum, with the means of the index tests that lie in it. */
final class AgsReader {

    private record Stratum(AgsFile.Row row, double top, double base, Json.Members soil) {}

    /** A test's heading, and the soil's key that it gives. */
    private record Index(String heading, String key, Unit unit) {}

    private static final double MILLIMETRE = 0.0011;
    private static final List<String> USED = List.of(
            "PROJ", "LOCA", "HOLE", "GEOL", "WSTG", "WSTD", "WSTK", "SAMP", "LNMC", "LLPL", "LDEN", "LPDN", "CLSS");
    private static final List<Index> INDICES = List.of(
            new Index("LNMC_MC", "waterContent", NONE),
            new Index("CLSS_NMC", "waterContent", NONE),
            new Index("LLPL_LL", "liquidLimit", NONE),
            new Index("CLSS_LL", "liquidLimit", NONE),
            new Index("LLPL_PL", "plasticLimit", NONE),
            new Index("CLSS_PL", "plasticLimit", NONE),
            new Index("LDEN_BDEN", "unitWeight", KN_PER_M3),
            new Index("CLSS_BDEN", "unitWeight", KN_PER_M3),
            new Index("LPDN_PDEN", "particleUnitWeight", KN_PER_M3),
            new Index("CLSS_PD", "particleUnitWeight", KN_PER_M3));

    private final AgsFile file;
    private final Draft draft;
    private final Map<String, Json.Members> holes = new LinkedHashMap<>();
    private final Map<String, Double> ends = new HashMap<>();
    private final Map<String, List<Stratum>> strata = new HashMap<>();

    AgsReader(AgsFile file, Draft draft) {
        this.file = file;
        this.draft = draft;
    }

    void read() {
        if (draft.root().find("name").isEmpty()) {
            file.rows("PROJ").stream()
                    .map(row -> row.word("PROJ_NAME"))
                    .filter(name -> !name.isEmpty())
                    .findFirst()
                    .ifPresent(name -> draft.root().put("name", name));
        }
        file.rows("LOCA", "HOLE").forEach(this::location);
        file.rows("GEOL").stream()
                .collect(Collectors.groupingBy(AgsReader::holeId, LinkedHashMap::new, Collectors.toList()))
                .forEach(this::strata);
        if (holes.isEmpty()) {
            throw new Refusal(Words.text("ags.noHoles", file.name()));
        }
        holes.keySet().stream()
                .filter(id -> !strata.containsKey(id))
                .forEach(id -> draft.warn(Words.text("ags.noStrata", file.name(), id)));
        water();
        file.rows("SAMP")
                .forEach(row -> depth(row)
                        .filter(depth -> depth > ends.getOrDefault(holeId(row), Double.POSITIVE_INFINITY) + MILLIMETRE)
                        .ifPresent(depth -> draft.warn(Words.text(
                                "ags.sampleBelowEnd",
                                file.at(row.line()),
                                holeId(row),
                                M.of(depth),
                                M.of(ends.get(holeId(row)))))));
        tests();
        draft.understood(Words.text(
                "ags.read",
                file.name(),
                file.version(),
                holes.size(),
                strata.values().stream().mapToInt(List::size).sum()));
        draft.understood(Words.text(
                "ags.groupsUnused",
                file.name(),
                file.groupNames().stream().filter(name -> !USED.contains(name)).toList()));
    }

    private static String holeId(AgsFile.Row row) {
        return row.word("LOCA_ID", "HOLE_ID");
    }

    /** Empty for no value, and for words such as Null and NP; any other text is reported. */
    private Optional<Double> number(AgsFile.Row row, String heading, Unit unit) {
        // A leading # marks an assumed value, which is no measurement.
        String text = row.word(heading);
        if (text.isEmpty() || text.matches("(?i)null|np|n/?a|nr|none|dry|-+|#.*|9{4,}(\\.9*0*)?")) {
            return Optional.empty();
        }
        OptionalDouble value = Numbers.parse(text);
        String written = row.unit(heading).isEmpty()
                ? unit.equals(NONE) ? "%" : unit.equals(M) ? "m" : "Mg/m3"
                : row.unit(heading);
        OptionalDouble factor = Measures.factor(written.replace("mOD", "m").replace("mAOD", "m"), unit);
        if (value.isEmpty() || factor.isEmpty() || !Range.ANY.contains(value.getAsDouble())) {
            draft.warn(Words.text("ags.unread", file.at(row.line()), heading, text, written));
            return Optional.empty();
        }
        return Optional.of(new BigDecimal(value.getAsDouble() * factor.getAsDouble())
                .round(new MathContext(12))
                .doubleValue());
    }

    private Optional<Double> length(AgsFile.Row row, String... headings) {
        return Arrays.stream(headings)
                .flatMap(heading -> number(row, heading, M).stream())
                .findFirst();
    }

    private Optional<Double> depth(AgsFile.Row row) {
        return length(row, "SPEC_DPTH").filter(depth -> depth > 0).or(() -> length(row, "SAMP_TOP"));
    }

    private Json.Members hole(AgsFile.Row row) {
        if (holeId(row).isEmpty()) {
            throw new Refusal(Words.text("noId", file.at(row.line())));
        }
        return holes.computeIfAbsent(holeId(row), id -> draft.object("boreholes", id, file.at(row.line())));
    }

    private void location(AgsFile.Row row) {
        if (holes.containsKey(holeId(row))) {
            throw new Refusal(Words.text("idRepeated", file.at(row.line()), holeId(row)));
        }
        Json.Members hole = hole(row);
        String group = row.group().name();
        boolean national = length(row, group + "_NATE").isPresent()
                && length(row, group + "_NATN").isPresent();
        Map.of(
                        "x",
                        group + (national ? "_NATE" : "_LOCX"),
                        "y",
                        group + (national ? "_NATN" : "_LOCY"),
                        "elevation",
                        group + "_GL")
                .forEach((key, heading) -> length(row, heading)
                        .ifPresent(value ->
                                draft.set(hole, hole, key, Optional.of(Json.of(value)), Text.of(holeId(row)))));
        length(row, group + "_FDEP").ifPresent(end -> ends.put(holeId(row), end));
        if (length(row, group + "_GL").equals(Optional.of(0.0))) {
            draft.warn(Words.text("ags.zeroLevel", file.at(row.line()), holeId(row)));
        }
    }

    private void strata(String id, List<AgsFile.Row> rows) {
        if (!holes.containsKey(id)) {
            draft.warn(Words.text("ags.noLocation", file.at(rows.get(0).line()), id));
        }
        Json.Members hole = hole(rows.get(0));
        if (hole.map().remove("layers") != null) {
            draft.changed(Words.text("layersChanged", id));
        }
        List<AgsFile.Row> sorted = rows.stream()
                .sorted(Comparator.comparingDouble(
                                (AgsFile.Row row) -> length(row, "GEOL_TOP").orElse(0.0))
                        .thenComparingDouble(row -> length(row, "GEOL_BASE").orElse(Double.MAX_VALUE)))
                .toList();
        List<Stratum> log = new ArrayList<>();
        double above = 0;
        for (AgsFile.Row row : sorted) {
            double top = length(row, "GEOL_TOP").orElse(above);
            Optional<Double> base = length(row, "GEOL_BASE");
            if (Math.abs(top - above) > MILLIMETRE) {
                draft.warn(Words.text(
                        top > above ? "ags.gap" : "ags.overlap",
                        file.at(row.line()),
                        id,
                        M.of(Math.min(top, above)),
                        M.of(Math.max(top, above))));
            }
            if (base.isEmpty()) {
                draft.warn(Words.text("noBottom", file.at(row.line()), id, log.size() + 1));
            }
            String soilId = id + "/" + (log.size() + 1);
            Json.Members layer = draft.add(hole, "layers").put("soil", soilId);
            base.ifPresent(bottom -> layer.put("bottom", bottom));
            above = base.orElse(top);
            log.add(new Stratum(row, top, above, soil(soilId, row)));
        }
        strata.put(id, log);
        ends.putIfAbsent(id, above);
    }

    private Json.Members soil(String id, AgsFile.Row row) {
        Json.Members soil = draft.object("soils", id, file.at(row.line()));
        String description = row.word("GEOL_DESC");
        if (!description.isEmpty()) {
            soil.put("name", description.substring(0, Math.min(description.length(), 10_000)));
        }
        if (soil.find("type").isEmpty()) {
            SoilNames.ofDescription(description)
                    .ifPresent(kind -> soil.put("type", kind).put("typeInferred", true));
        }
        return soil;
    }

    /** The shallowest strike. Where the water then rose higher, the engineer is told. */
    private void water() {
        Map<String, Double> strikes = new HashMap<>();
        file.rows("WSTG", "WSTK")
                .forEach(row -> length(row, "WSTG_DPTH", "WSTK_DEP")
                        .ifPresent(depth -> strikes.merge(holeId(row), depth, Math::min)));
        holes.forEach((id, hole) -> Optional.ofNullable(strikes.get(id))
                .ifPresent(depth -> draft.set(hole, hole, "waterDepth", Optional.of(Json.of(depth)), Text.of(id))));
        Map<String, AgsFile.Row> highest = new TreeMap<>();
        ToDoubleFunction<AgsFile.Row> level =
                row -> length(row, "WSTD_POST", "WSTK_POST").orElse(Double.POSITIVE_INFINITY);
        file.rows("WSTD", "WSTK").stream()
                .filter(row -> level.applyAsDouble(row) < strikes.getOrDefault(holeId(row), 0.0) - MILLIMETRE)
                .forEach(row ->
                        highest.merge(holeId(row), row, BinaryOperator.minBy(Comparator.comparingDouble(level))));
        highest.forEach((id, row) -> draft.warn(Words.text(
                "ags.waterRose", file.at(row.line()), id, M.of(level.applyAsDouble(row)), M.of(strikes.get(id)))));
    }

    private void tests() {
        Map<Json.Members, Map<String, DoubleSummaryStatistics>> results = new IdentityHashMap<>();
        for (AgsFile.Row row : file.rows("LNMC", "LLPL", "LDEN", "LPDN", "CLSS")) {
            List<Stratum> log = strata.getOrDefault(holeId(row), List.of());
            Optional<Stratum> stratum = depth(row)
                    .flatMap(depth -> log.stream()
                            .filter(each -> each.top <= depth
                                    && (depth < each.base || depth == each.base && each == log.get(log.size() - 1)))
                            .findFirst());
            if (stratum.isEmpty()) {
                draft.warn(Words.text("ags.testOutside", file.at(row.line()), holeId(row)));
            }
            stratum.ifPresent(found -> INDICES.forEach(index -> number(row, index.heading, index.unit)
                    .filter(value -> value > 0)
                    .ifPresent(value -> results.computeIfAbsent(found.soil, soil -> new HashMap<>())
                            .computeIfAbsent(index.key, key -> new DoubleSummaryStatistics())
                            .accept(value))));
        }
        results.forEach((soil, byKey) -> byKey.forEach((key, values) -> draft.set(
                soil,
                soil,
                key,
                Optional.of(Json.of(new BigDecimal(values.getAverage()).round(new MathContext(5)))),
                Text.of(soil.word("id").orElse("")))));
    }
}
