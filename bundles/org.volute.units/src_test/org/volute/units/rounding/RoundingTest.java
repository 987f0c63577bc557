package org.volute.units.rounding;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Random;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundingTest {

    @ParameterizedTest
    @CsvSource({"1.005, 3, 1.01, 1.01, 1.01", "-1.005, 3, -1.01, -1.0, -1.01", "12341, 2, 12000, 13000, 12341",
        "0.3, 3, 0.3, 0.3, 0.300", "9.996, 3, 10, 10, 10.0", "0, 3, 0, 0, 0", "1e-9, 2, 0.000000001, 1e-9, 0"})
    void numbersAreRoundedAsTheyAreWritten(double number, int digits, String text, double up, String padded) {
        assertThat(Rounding.text(number, digits)).isEqualTo(text);
        assertThat(Rounding.significant(number, digits)).isEqualTo(Double.parseDouble(text));
        assertThat(Rounding.up(number, digits)).isEqualTo(up);
        assertThat(Rounding.padded(number, digits, 4)).isEqualTo(padded);
    }

    @Test
    void whatIsNotFiniteStays() {
        assertThat(Rounding.significant(Double.NaN, 3)).isNaN();
        assertThat(Rounding.text(Double.POSITIVE_INFINITY, 3)).isEqualTo("–");
    }

    /** Half of the numbers end in a 5, where binary and decimal rounding part. */
    @Test
    void theQuickWayWritesWhatDecimalArithmeticDoes() {
        Random random = new Random(21);
        for (int i = 0; i < 50_000; i++) {
            double number = (random.nextBoolean() ? 1 : -1) * (i % 2 == 0
                    ? random.nextDouble() * Math.pow(10, random.nextInt(20) - 6)
                    : (10 * random.nextInt(10_000) + 5) / Math.pow(10, random.nextInt(8)));
            BigDecimal exact = BigDecimal.valueOf(number);
            int decimals = random.nextInt(11);
            assertThat(Rounding.fixed(number, decimals))
                    .isEqualTo(exact.setScale(decimals, RoundingMode.HALF_UP).toPlainString());
            int digits = 1 + random.nextInt(5);
            BigDecimal rounded = exact.round(new MathContext(digits, RoundingMode.HALF_UP));
            int places = Math.max(0, digits - rounded.precision() + rounded.scale());
            assertThat(Rounding.padded(number, digits, 20))
                    .isEqualTo(exact.setScale(places, RoundingMode.HALF_UP).toPlainString());
        }
    }
}
