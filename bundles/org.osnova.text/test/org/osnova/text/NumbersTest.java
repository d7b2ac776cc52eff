package org.osnova.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumbersTest {

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "303.4812; 303,5",
                "172.35; 172,35",
                "12345.678; 12346",
                "-0.5; −0,5",
                "0.00000012; 1,2·10⁻⁷",
                "-0.0; 0"
            })
    void showsSensibleDigits(double value, String russian) {
        assertEquals(russian, Numbers.format(value, Language.RU));
    }

    @Test
    void readsACommaOrAPoint() {
        List.of("1200.5", "1200,5", "1 200,5", "1\u00a0200.5", "1,2005E3")
                .forEach(typed -> assertEquals(OptionalDouble.of(1200.5), Numbers.parse(typed), typed));
        List.of("", "1,2,3", "NaN", "Infinity", "1e999", "1 2", "2d", "0x10")
                .forEach(typed -> assertEquals(OptionalDouble.empty(), Numbers.parse(typed), typed));
    }

    @Test
    void aNearMissGetsTheDigitsThatShowIt() {
        assertEquals(6, Numbers.digitsToTell(250.003, 250));
    }

    @Test
    void unitsAreTranslatedWordByWord() {
        assertEquals("кН·м/рад", new Unit("kN·m/rad").plain(Language.RU));
    }

    @Test
    void aUsersTextIsNeverMarkup() {
        assertEquals(List.of(Span.of("BH_1 {0}")), Text.from("BH_1 {0}").spans(Language.EN));
    }
}
