package org.volute.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;

/** Each case gives the properties that Java sets on such a system, and reads the bytes as that system would. */
class TerminalTest {

    private static final String LINE = "Győr, Süd: ≈ 70 m³/h at 20 °C, 30°, −2 m²";
    private static final String WINDOWS = "os.name=Windows 11";

    private static String shown(String readAs, boolean forPeople, String... properties) {
        Map<String, String> set = Stream.of(properties).map(each -> each.split("="))
                .collect(Collectors.toMap(parts -> parts[0], parts -> parts[1]));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (PrintWriter out = Terminal.of("stdout", set::get).writer(bytes, () -> forPeople)) {
            out.print(LINE);
        }
        return bytes.toString(Charset.forName(readAs));
    }

    @Test
    void aConsoleGetsItsCodePageWithStandInsForWhatThatLacks() {
        assertThat(shown("cp437", true, WINDOWS, "sun.stdout.encoding=cp437"))
                .isEqualTo("Gyor, Süd: ≈ 70 m3/h at 20 °C, 30°, -2 m²");
        assertThat(shown("cp850", false, WINDOWS, "stdout.encoding=cp850", "native.encoding=Cp1252"))
                .isEqualTo("Gyor, Süd: ~ 70 m³/h at 20 °C, 30°, -2 m²");
        assertThat(shown("UTF-8", true, WINDOWS, "sun.stdout.encoding=cp65001")).isEqualTo(LINE);
    }

    @Test
    void aPipeOnWindowsGetsPlainSignsButWholeNamesAndData() {
        String plain = "Győr, Süd: ~ 70 m3/h at 20 degC, 30 deg, -2 m2";
        assertThat(shown("UTF-8", true, WINDOWS)).isEqualTo(plain);
        assertThat(shown("UTF-8", true, WINDOWS, "stdout.encoding=Cp1252", "native.encoding=Cp1252")).isEqualTo(plain);
        assertThat(shown("UTF-8", false, WINDOWS)).isEqualTo(LINE);
        assertThat(shown("UTF-8", true, "os.name=Linux")).isEqualTo(LINE);
    }
}
