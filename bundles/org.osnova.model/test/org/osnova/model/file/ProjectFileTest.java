package org.osnova.model.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnova.model.Project;
import org.osnova.model.meta.Copies;
import org.osnova.model.meta.Inputs;
import org.osnova.model.meta.Names;
import org.osnova.text.Language;
import org.osnova.text.Refusal;

class ProjectFileTest {

    private static final Vocabulary NO_PLUGINS = new Vocabulary() {
        @Override
        public Optional<EClass> analysis(String method) {
            return Optional.empty();
        }

        @Override
        public Optional<EClass> trait(String kind) {
            return Optional.empty();
        }

        @Override
        public Optional<Migration> migration(EClass type) {
            return Optional.empty();
        }
    };

    private static final String TEXT = """
            {
              "format": 1,
              "name": "Склад",
              "soils": [
                {"id": "суглинок", "type": "loam", "modulus": 14, "traits": [
                  {"kind": "alien", "curve": [[0, 1.50], [2, 1e3]]}
                ]}
              ],
              "boreholes": [
                {"id": "BH1", "layers": [
                  {"soil": "суглинок", "bottom": 15}
                ]}
              ],
              "foundations": [
                {"id": "F1", "kind": "footing", "depth": 1.8, "borehole": "BH1", "width": 2.4}
              ],
              "analyses": [
                {"id": "A1", "method": "alien.thing", "foundation": "F1", "anything": {"deep": [true, null]}}
              ]
            }
            """;

    private static Project parse(String text) {
        return ProjectFile.parse(text, NO_PLUGINS);
    }

    private static String refusal(String text) {
        return assertThrows(Refusal.class, () -> parse(text)).getMessage();
    }

    private static String fault(String old, String changed) {
        Refusal fault = Inputs.faults(parse(TEXT.replace(old, changed))).get(0);
        assertTrue(ProjectFile.print(parse(TEXT.replace(old, changed))).contains(changed), "the wrong value is kept");
        return Names.explain((EObject) fault.subject(), fault.key(), fault.reason())
                .plain(Language.EN);
    }

    @Test
    void savingKeepsEveryByteEvenOfUnknownPlugins() {
        assertEquals(TEXT, ProjectFile.print(parse(TEXT)));
    }

    @ParameterizedTest
    @CsvSource({"UTF-8, true", "UTF-16LE, true", "UTF-16BE, true", "UTF-16LE, false", "windows-1251, false"})
    void encodingsAndLineEndsChangeNothing(String charset, boolean marked) throws Exception {
        assertEquals(
                TEXT,
                ProjectFile.print(
                        parse(Decoded.of(((marked ? "\ufeff" : "") + TEXT.replace("\n", "\r\n")).getBytes(charset))
                                .text())));
    }

    @Test
    void aFaultNamesTheObjectTheFieldAndTheCause() {
        assertEquals(
                "Soil “суглинок”, modulas: there is no such key; did you mean “modulus”?", fault("modulus", "modulas"));
        assertTrue(fault("14", "\"14,5\"").contains("(modulus): \"14,5\" is given, but a number"));
        assertTrue(fault("14", "-3").contains("outside the allowed range"));
        assertTrue(fault("\"borehole\": \"BH1\"", "\"borehole\": \"BH9\"")
                .startsWith("Foundation “F1”, Borehole (borehole): unknown reference \"BH9\""));
        assertTrue(fault("\"loam\"", "\"lome\"").endsWith("did you mean “loam”?"));
        assertTrue(fault("footing", "raft").contains("kind"));
    }

    @Test
    void aBrokenFileIsRefusedWithItsPlace() {
        assertTrue(refusal(TEXT.replace("\"Склад\",", "\"Склад\"")).startsWith("line 4, column 3: broken JSON"));
        assertTrue(refusal(TEXT.replace("\"depth\"", "\"width\"")).contains("the key “width” is repeated"));
        assertTrue(refusal(TEXT.replace("\"width\": 2.4}", "\"width\": 2.4}, {\"id\": \"F1\"}"))
                .contains("the id “F1” is repeated"));
        assertTrue(refusal(TEXT.replace("\"format\": 1", "\"format\": 7")).contains("format 7"));
        assertTrue(refusal("[".repeat(5000)).contains("nesting"));
    }

    @ParameterizedTest
    @CsvSource({"modulus, 13000", "waterContent, 22", "unitWeight, 1.9", "cohesion, 0.023"})
    void aLikelySlipOfUnitsIsDoubted(String key, String value) {
        assertEquals(
                List.of(key),
                Inputs.doubts(parse(TEXT.replace("\"modulus\": 14", "\"" + key + "\": " + value))
                                .getSoils()
                                .get(0))
                        .stream()
                        .map(Refusal::key)
                        .toList());
    }

    @Test
    void anOldFormatGoesThroughEachLaterStep() {
        Json.Members json = (Json.Members) Json.parse("{\"format\": 2}");
        ProjectFile.upgrade(
                json,
                List.of(old -> old.put("first", true), old -> old.put("second", true), old -> old.put("third", true)));
        assertEquals("{\"second\": true, \"third\": true}", json.line());
    }

    @Test
    void aFailedWriteLeavesTheOldFile(@TempDir Path folder) throws Exception {
        Path file = Files.writeString(folder.resolve("a.osnova"), "old");
        Refusal refusal = assertThrows(
                Refusal.class,
                () -> Disk.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("No space left on device");
                }));
        assertTrue(refusal.getMessage().contains("No space left"));
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"a.osnova"}, folder.toFile().list());
    }

    @Test
    void copyingBringsWhatIsReferredToAndSharesWhatIsThere() {
        Project source = parse(TEXT);
        Project target = parse("{\"format\": 1, \"boreholes\": [{\"id\": \"BH1\"}]}");
        Copies.into(target, source.getFoundations());
        Copies.into(target, source.getBoreholes());
        assertEquals(1, target.getSoils().size());
        assertEquals("BH2", target.getFoundations().get(0).getBorehole().getId());
        assertSame(
                target.getSoils().get(0),
                target.getBoreholes().get(2).getLayers().get(0).getSoil());
    }

    @Test
    void deletingABoreholeDoesNotMoveItsFootingToOtherGround() {
        Project project = parse(TEXT);
        Copies.delete(project, List.copyOf(project.getBoreholes()));
        assertEquals("borehole", Inputs.faults(project).get(0).key());
    }

    @Test
    void aMangledFileIsRefusedOrSavesStably() {
        Random random = new Random(1);
        List<String> pieces = List.of(
                "{", "}", "[", "]", ",", "\"", ":", "null", "1e999", "-0", "\\ud800", "true", "[]", "{}", "\"id\"", "");
        int read = 0;
        for (int i = 0; i < 20_000; i++) {
            List<String> tokens = new ArrayList<>(List.of(TEXT.split("(?<=[ ,:\\[{])|(?=[,:\\]}])")));
            for (int left = 1 + random.nextInt(2); left > 0; left--) {
                tokens.set(
                        random.nextInt(tokens.size()),
                        random.nextBoolean()
                                ? pieces.get(random.nextInt(pieces.size()))
                                : tokens.get(random.nextInt(tokens.size())));
            }
            Project project;
            try {
                project = parse(String.join("", tokens));
            } catch (Refusal refusal) {
                assertFalse(refusal.getMessage().contains("⟦"));
                continue;
            }
            Inputs.faults(project).forEach(Refusal::getMessage);
            String saved = ProjectFile.print(project);
            assertEquals(saved, ProjectFile.print(parse(saved)), String.join("", tokens));
            read++;
        }
        assertTrue(read > 500);
    }
}
