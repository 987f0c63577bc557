package org.volute.tests.architecture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.volute.engine.Calculator;
import org.volute.engine.Study;
import org.volute.tests.Product;
import org.volute.tests.Run;

/**
 * What scripts may rely on stays. The lists in {@code released} only ever grow, and by a deliberate step: the present
 * options are written to {@code target/released}, to be read and copied.
 */
class ReleasedNamesTest {

    private static final Path MODULE = Product.ROOT.resolve("tests/org.volute.tests");
    private static final Pattern EXAMPLE = Pattern.compile("examples/\\S+");
    /** A code where it is given to a finding, to a method that makes one, or to a constant. */
    private static final Pattern CODE =
            Pattern.compile("(?:(?:Finding(?:\\.\\w+)?|emarks\\.add|warn\\w*|note|atJunctions)"
            + "\\([^;\"]{0,200}?|String \\w+ = |\\G : )\"([a-z0-9-]+)\"");
    private static final Pattern OPTION = Pattern.compile("(?m)^ {2,6}(?:-\\w, )?(--[\\w-]+)");

    /** Each command with the lines below it: a kind of row, and then quantities that the command gave for it. */
    static Stream<Arguments> csvNames() throws IOException {
        return Stream.of(("\n" + Files.readString(MODULE.resolve("released/csv-names.txt"))).split("\n\\$ ")).skip(1)
                .map(block -> arguments(block.lines().findFirst().orElseThrow(), block.lines().skip(1)
                        .map(line -> line.split(" "))
                        .flatMap(words -> Stream.of(words).skip(1).map(name -> words[0] + "," + name)).toList()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("csvNames")
    void theNamesInCsvAreAsReleased(String command, List<String> released) {
        Object[] files = EXAMPLE.matcher(command).results().map(file -> Product.ROOT.resolve(file.group())).toArray();
        Run run = Product.volute(EXAMPLE.matcher(command).replaceAll("{}") + " --format csv", files);
        Set<String> present = run.rows().stream().map(row -> row.get(0) + "," + row.get(2)).collect(Collectors.toSet());
        assertThat(released.stream().filter(name -> !present.contains(name))).as("released, but gone").isEmpty();
    }

    /** Few findings can be provoked by an example, so their codes are looked for in the source. */
    @Test
    void theCodesOfFindingsAreAsReleased() throws IOException {
        Set<String> present = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Product.ROOT.resolve("bundles"))) {
            for (Path file : files.filter(each -> each.toString().matches(".*[/\\\\]src[/\\\\].*\\.java")).toList()) {
                CODE.matcher(Files.readString(file)).results().forEach(code -> present.add(code.group(1)));
            }
        }
        assertThat(Files.readAllLines(MODULE.resolve("released/finding-codes.txt")).stream()
                .filter(code -> !present.contains(code))).as("released, but gone").isEmpty();
    }

    @Test
    void theCommandsAndTheirOptionsAreAsReleased() throws IOException {
        SortedSet<String> options = new TreeSet<>();
        Stream.of(Stream.of("solve", "check", "report", "new", "offer", "convert", "curve", "prices", "criteria",
                "plugins", "calc"),
                Product.ENGINES.all(Study.class).stream().map(Study::id),
                Product.ENGINES.all(Calculator.class).stream().map(calculator -> "calc " + calculator.id()))
                .flatMap(commands -> commands)
                .forEach(command -> OPTION.matcher(Product.volute(command + " --help").out()).results()
                        .forEach(option -> options.add(command + " " + option.group(1))));
        assertReleased("options.txt", options);
    }

    private static void assertReleased(String file, SortedSet<String> present) throws IOException {
        Files.write(Files.createDirectories(MODULE.resolve("target/released")).resolve(file), present);
        List<String> released = Files.readAllLines(MODULE.resolve("released").resolve(file));

        assertThat(released.stream().filter(name -> !present.contains(name))).as("released, but gone").isEmpty();
        present.removeAll(new TreeSet<>(released));
        assertThat(present).as("new: hide it, or add it to released/%s for good", file).isEmpty();
    }
}
