package org.volute.tests.built;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.volute.tests.Product;
import org.volute.tests.Run;

/** The archives that the build leaves for users. */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class PackagesTest {

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"linux-x86_64.tar.gz, volute, gtk.linux.x86_64", "windows-x86_64.zip, volute.cmd, win32.win32.x86_64",
        "macos-x86_64.tar.gz, volute, cocoa.macosx.x86_64",
        "macos-aarch64.tar.gz, volute, cocoa.macosx.aarch64"})
    void eachHoldsAllThatItsPlatformNeeds(String ending, String script, String toolkit) throws Exception {
        List<String> names = entries(archive(ending)).stream().map(name -> name.replaceFirst("[^/]*/", "")).toList();

        String home = ending.startsWith("macos") ? "Volute.app/Contents/Eclipse/" : "";
        assertThat(names).contains(script, "LICENSE", "THIRD-PARTY-NOTICES.txt", "README.html", "docs/tutorial.html",
                "examples/lift-station.volute", home + "configuration/config.ini",
                home + "configuration/window.options");
        assertThat(names).filteredOn(name -> name.matches(home + "plugins/org.eclipse.swt.(gtk|win32|cocoa).*"))
                .singleElement().asString().contains(toolkit);
    }

    /** A script stands in for Java and prints its arguments, since nothing of macOS runs here. */
    @Test
    void theMacApplicationStartsJavaOnTheFirstThreadWhereverItIsMoved() throws Exception {
        shell("tar -xzf \"$1\" --strip-components 1 --exclude '*.jar' && mkdir -p 'My programs' java/bin "
                + "&& printf '#!/bin/sh\\nprintf \"%%s\\\\n\" \"$@\"' >java/bin/java && chmod +x java/bin/java",
                archive("macos-aarch64.tar.gz"));
        String asOnAMac = "export JAVA_HOME=$PWD/java OSTYPE=darwin24; ";
        assertThat(shell(asOnAMac + "./volute solve 'a b.volute'").lines()).endsWith("solve", "a b.volute");

        Path contents = Files.move(folder.resolve("Volute.app"), folder.resolve("My programs/Volute.app"))
                .resolve("Contents").toRealPath();
        assertThat(shell(asOnAMac + "\"$1\"", contents.resolve("MacOS/Volute")).lines()).contains(
                "-XstartOnFirstThread", "-Xdock:icon=" + contents.resolve("Eclipse/../Resources/Volute.icns"),
                "@" + contents.resolve("Eclipse/configuration/window.options"), "org.volute.ui.application");
        assertThat(Files.readString(contents.resolve("Info.plist"))).doesNotContain("@VERSION@")
                .contains("<key>CFBundleExecutable</key><string>Volute</string>", "<string>volute</string>");
    }

    @Test
    void theRepositoryHoldsTheFeatureAndItsBundles() throws Exception {
        assertThat(entries(archive("p2-repository.zip"))).contains("content.jar", "artifacts.jar")
                .anyMatch(name -> name.startsWith("features/org.volute.feature_"))
                .anyMatch(name -> name.startsWith("plugins/org.volute.solver_"));
    }

    @Test
    void theNoticesNameEveryLibrary() throws IOException {
        Path home = BuiltProduct.ORIGINAL.home();
        List<String> noticed = Pattern.compile("(?m)^  (\\S+)\\* ")
                .matcher(Files.readString(home.resolve("THIRD-PARTY-NOTICES.txt"))).results()
                .map(match -> match.group(1)).toList();
        try (Stream<Path> jars = Files.list(home.resolve("plugins"))) {
            assertThat(jars.map(jar -> jar.getFileName().toString()).filter(name -> !name.startsWith("org.volute.")))
                    .isNotEmpty().allMatch(name -> noticed.stream().anyMatch(name::startsWith));
        }
    }

    @Test
    void theLinuxOneRunsSeveralCommandsAtOnceUnderAPathWithSpacesAndChangesNoFileOfItsOwn() throws Exception {
        Path place = Files.createDirectory(folder.resolve("my programs 100%"));
        shell("tar -xzf \"$1\" -C \"$2\" --strip-components 1 && ln -s \"$2/volute\" link && mkdir temporary",
                archive("linux-x86_64.tar.gz"), place);
        String listing = "find \"$1\" -printf '%p %s %T@\\n' | sort";
        String before = shell(listing, place);

        shell("export VOLUTE_JAVA_OPTIONS=-Djava.io.tmpdir=temporary; for n in 1 2 3; do "
                + "./link solve \"$1\" --format csv >$n.csv & done; wait",
                place.resolve("examples/lift-station.volute"));

        double flow = Product.volute("solve {} --format csv", Product.example("lift-station.volute"))
                .number("pump", "P1", "flow_m3s");
        for (String name : List.of("1.csv", "2.csv", "3.csv")) {
            assertThat(new Run(0, Files.readString(folder.resolve(name)), "").number("pump", "P1", "flow_m3s"))
                    .isCloseTo(flow, within(1e-12));
        }
        assertThat(shell(listing, place)).isEqualTo(before);
        assertThat(folder.resolve("temporary")).isEmptyDirectory();
    }

    private static Path archive(String ending) throws IOException {
        try (Stream<Path> archives = Files.list(Product.ROOT.resolve("releng/org.volute.product/target/packages"))) {
            return archives.filter(each -> each.getFileName().toString().matches("volute-[\\d.]+-" + ending))
                    .findFirst().orElseThrow(() -> new AssertionError("No archive ends in " + ending));
        }
    }

    private List<String> entries(Path archive) throws IOException, InterruptedException {
        if (!archive.toString().endsWith(".zip")) {
            return shell("tar -tzf \"$1\"", archive).lines().toList();
        }
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            return zip.stream().map(ZipEntry::getName).toList();
        }
    }

    private String shell(String script, Path... arguments) throws IOException, InterruptedException {
        Run run = BuiltProduct.execute(folder,
                Stream.concat(Stream.of("bash", "-c", script, "-"), Stream.of(arguments).map(Path::toString)).toList());
        assertThat(run.err()).isEmpty();
        assertThat(run.status()).isZero();
        return run.out();
    }
}
