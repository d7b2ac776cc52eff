package org.osnova.exchange;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osnova.model.SoilKind;

/** Tells a soil's type from its name or description. Where the words do not settle it, as for a sand of unknown grain, there is none. */
final class SoilNames {

    private record Rule(Pattern pattern, SoilKind kind) {}

    private static final List<Rule> STANDARD = List.of(
            rule("насып|техноген|made ground|^fill", SoilKind.FILL),
            rule("почв|растительн|topsoil", SoilKind.TOPSOIL),
            rule("^торф|^peat", SoilKind.PEAT),
            rule("^ил\\b|^mud\\b", SoilKind.MUD),
            rule("^супес|^sandy ?loam", SoilKind.SANDY_LOAM),
            rule("^суглин|^loam", SoilKind.LOAM),
            rule("^глин[аы]|^clay\\b", SoilKind.CLAY),
            rule("^пес[ок].*гравелист|^гравелист.*пес|^gravelly ?sand", SoilKind.GRAVELLY_SAND),
            rule("^пес[ок].*пылеват|^пылеват.*пес|^silty ?sand", SoilKind.SILTY_SAND),
            rule("^пес[ок].*мелк|^мелк.*пес|^fine ?sand", SoilKind.FINE_SAND),
            rule("^пес[ок].*ср(едней|\\.)? ?круп|^пес[ок]\\S* средний|^средн.*пес|^medium ?sand", SoilKind.MEDIUM_SAND),
            rule("^пес[ок].*крупн|^крупн\\S* пес|^coarse ?sand", SoilKind.COARSE_SAND),
            rule("^(крупнообл|грави[йя]|гале?[чь]|щеб|дресв|coarse.?fragment|gravel\\b)", SoilKind.COARSE_FRAGMENT),
            rule("^(скал|известняк|песчаник|гранит|rock\\b)", SoilKind.ROCK));

    /** A British log gives the principal soil in capitals. */
    private static final Pattern PRINCIPAL = Pattern.compile(
            "\\b(CLAY|SILT|SAND|GRAVEL|COBBLES|BOULDERS|PEAT|\\w*STONE|GRANITE|GREYWACKE|SHALE|BASALT|SLATE)\\b");

    private SoilNames() {}

    private static Rule rule(String pattern, SoilKind kind) {
        return new Rule(Pattern.compile(pattern, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CHARACTER_CLASS), kind);
    }

    static Optional<SoilKind> ofName(String name) {
        return STANDARD.stream()
                .filter(rule -> rule.pattern
                        .matcher(name.substring(0, Math.min(name.length(), 200)).strip())
                        .find())
                .map(Rule::kind)
                .findFirst();
    }

    static Optional<SoilKind> ofDescription(String description) {
        String start =
                description.substring(0, Math.min(description.length(), 60)).toUpperCase(Locale.ROOT);
        if (start.contains("MADE GROUND") || description.matches("(?s)\\W*FILL\\b.*")) {
            return Optional.of(SoilKind.FILL);
        }
        if (start.contains("TOPSOIL")) {
            return Optional.of(SoilKind.TOPSOIL);
        }
        Matcher principal = PRINCIPAL.matcher(description);
        if (!principal.find()) {
            return ofName(description);
        }
        return switch (principal.group(1)) {
            case "CLAY" -> Optional.of(SoilKind.CLAY);
            case "PEAT" -> Optional.of(SoilKind.PEAT);
            case "SILT" -> Optional.empty();
            case "GRAVEL", "COBBLES", "BOULDERS" -> Optional.of(SoilKind.COARSE_FRAGMENT);
            // Of the grades that are named, the finest, which is the weakest.
            case "SAND" ->
                Stream.of("silty", "fine", "medium", "coarse")
                        .filter(grade -> description
                                .substring(0, principal.start())
                                .toLowerCase(Locale.ROOT)
                                .replace("medium dense", "")
                                .contains(grade))
                        .findFirst()
                        .map(grade -> SoilKind.get(grade + "Sand"));
            default -> Optional.of(SoilKind.ROCK);
        };
    }
}
