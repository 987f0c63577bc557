package org.volute.io.tables.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;

class NumeralTest {

    @Test
    void plainDigitsAreReadAsAnyOtherNumber() {
        Random random = new Random(1);
        for (int i = 0; i < 20_000; i++) {
            String text = random.ints(1 + random.nextInt(i % 2 == 0 ? 6 : 16), 0, 14)
                    .mapToObj(sign -> "00123456789.,-".substring(sign, sign + 1)).collect(Collectors.joining());
            assertThat(Numeral.of(text)).as(text).isEqualTo(Numeral.matched(text));
        }
    }
}
