package org.volute.tests.safety;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.volute.tests.Product;

/** What the commands that write a project leave as it was. */
class SavingTest {

    @TempDir
    private Path folder;

    private Path station(String part, String instead) throws IOException {
        String text = Files.readString(Product.example("lift-station.volute"));
        assertThat(text).contains(part);
        return Files.writeString(folder.resolve("station.volute"), text.replace(part, instead));
    }

    @Test
    void everyExampleOpensAndSavesToItsOwnBytes() throws IOException {
        try (Stream<Path> files = Files.list(Product.example(""))) {
            assertThat(files.filter(file -> file.toString().endsWith(".volute"))).isNotEmpty().allSatisfy(example -> {
                // Both lie in one folder, from which the place of a plant log is told.
                Path copy = Files.copy(example, folder.resolve("copy of " + example.getFileName()));
                Path saved = folder.resolve(example.getFileName());
                assertThat(Product.volute("convert {} {}", copy, saved).err()).isEmpty();
                assertThat(saved).hasSameTextualContentAs(example).hasSameBinaryContentAs(example);
            });
        }
    }

    @Test
    void theSettingsOfAnAbsentPluginOutlastAChange() throws IOException {
        String settings = """
                  <engineSettings engine="not-installed">
                    <settings name="gear" value="3 &lt;&amp; ő"/>
                  </engineSettings>
                """;
        Path file = station("</volute:Project>", settings + "</volute:Project>");
        assertThat(Product.volute("calc fluid --temperature 50C --keep --project {}", file).err()).isEmpty();
        assertThat(Files.readString(file)).contains(settings, "engine=\"calc.fluid\"");
    }

    @Test
    void aNewerVersionsFileIsRefusedByNameAndLeftAlone() throws IOException {
        Path file = station("formatVersion=\"2\"", "formatVersion=\"7\" xmlns:more=\"urn:volute:more\" colour=\"red\"");
        byte[] before = Files.readAllBytes(file);
        Product.volute("calc fluid --temperature 50C --keep --project {}", file)
                .isRefused(2, "station.volute", "newer Volute", "format 7");
        Product.volute("convert {} {}", file, file).isRefused(2, "station.volute", "format 7");
        assertThat(file).hasBinaryContent(before);
        assertThat(folder.toFile().list()).containsExactly("station.volute");
    }
}
