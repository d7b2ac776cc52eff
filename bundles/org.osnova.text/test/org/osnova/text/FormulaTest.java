package org.osnova.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osnova.text.formula.Formula;

class FormulaTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "y = a - b - 1; 2",
                "y = a/b*4; 10",
                "y = -a^2 + b; -23",
                "y = 2^b^2 + a; 37",
                "y = max(a, b, 7); 7",
                "y = a*tan(45°) + sqrt(b*8); 9",
                "y = σ_zg,0 + γ′_II²; 9",
                "y = ceil(2.1/0.3) + a*b; 17"
            })
    void followsTheRulesOfArithmetic(String source, double expected) {
        double[] operands = source.contains("2^b") ? new double[] {2, 21} : new double[] {5, 2};
        assertEquals(expected, Formula.of(source).evaluate(operands), 1e-12);
    }

    @Test
    void operandsGoInTheOrderOfFirstAppearance() {
        assertEquals(List.of("N", "b", "l"), Formula.of("p = N/(b*l) + N/b").symbols());
    }

    @Test
    void aWrongCountOfOperandsIsRefused() {
        assertThrows(
                IllegalArgumentException.class, () -> Formula.of("y = a + b").evaluate(1));
    }

    @Test
    void anyTextIsEitherAFormulaOrRefused() {
        Random random = new Random(1);
        List<String> pieces = List.of(
                "a", "γ_1", "2", "0.5", "+", "-", "*", "/", "^", "(", ")", ", ", "°", "max(", "sqrt(", "_{", "}", " ",
                "²", "=", "π", "\0");
        int parsed = 0;
        for (int i = 0; i < 50_000; i++) {
            String source = "y = "
                    + random.ints(1 + random.nextInt(7), 0, pieces.size())
                            .mapToObj(pieces::get)
                            .collect(Collectors.joining());
            try {
                Formula formula = Formula.of(source);
                formula.evaluate(new double[formula.symbols().size()]);
                formula.typeset(Language.RU, new double[formula.symbols().size()]);
                parsed++;
            } catch (IllegalArgumentException refused) {
                assertTrue(refused.getMessage().startsWith("Expected"), source);
            }
        }
        assertTrue(parsed > 1000);
        assertThrows(
                IllegalArgumentException.class, () -> Formula.of("y = " + "(".repeat(400) + "1" + ")".repeat(400)));
    }
}
