package org.volute.io.tables.grid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;

class SeparatorTest {

    /** A first line that only the parser can read sends all the others through it. */
    @Test
    void plainLinesAreSplitAsTheParserSplitsThem() {
        Random random = new Random(1);
        List<String> pieces = List.of("1.5", "a b", " ", ",", ",", "\n", "\r\n", "\"x\"", "\"\"", "\"y,\nz\"");
        for (int i = 0; i < 3000; i++) {
            String text = random.ints(12, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining());
            assertThat(below("\"a\"\n" + text)).as(text).isEqualTo(below("\"a\"\"\"\n" + text));
        }
    }

    private static List<List<Cell>> below(String text) {
        return Separator.COMMA.split(text).rows().stream().skip(1).toList();
    }
}
