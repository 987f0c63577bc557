package org.volute.cli;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * How text reaches its reader. A console gets its own code page, with plain stand-ins for the signs that it lacks. A
 * pipe or a file gets UTF-8. Programs on Windows read that in any of several code pages, so there the signs of a text
 * for people are plain as well; CSV and JSON stay as they are.
 *
 * @param spellsOut whether a text for people has stand-ins for all its signs
 */
record Terminal(Charset charset, boolean spellsOut) {

    /** Most are as wide as their signs, so that the columns of a table stay in line. */
    private static final Map<Character, String> STAND_INS = standIns(
            "≈~ −- –- —- ·* ×x ⁄/ ’' ‘' ′' “\" ”\" •* ○o ●* …... "
            + "±+/- ≤<= ≥>= →-> ∝~ ∞inf √sqrt ⌀D ∅D µu μu Δd ∆d δd ηeta ρrho πpi ΠPi λlambda κkappa ζzeta βbeta "
            + "αalpha γgamma ψpsi φphi ϕphi ΦPhi ωomega σsigma νnu εeps ΣSum ṁm €EUR £GBP");

    /** Of the stream with this name, "stdout" or "stderr", by what Java has found out about it. */
    static Terminal of(String stream, UnaryOperator<String> properties) {
        // Java 17 names the encoding only of a console. From 19 on it names the system's own for any other stream.
        Optional<Charset> console = Optional.ofNullable(properties.apply("sun." + stream + ".encoding"))
                .or(() -> Optional.ofNullable(properties.apply(stream + ".encoding"))
                        .filter(name -> !name.equals(properties.apply("native.encoding"))))
                .map(Terminal::charset);
        return new Terminal(console.orElse(StandardCharsets.UTF_8),
                console.isEmpty() && String.valueOf(properties.apply("os.name")).startsWith("Windows"));
    }

    /** Java does not know all of Windows' names, such as cp65001 for UTF-8. */
    private static Charset charset(String name) {
        try {
            return Optional.of(Charset.forName(name)).filter(Charset::canEncode).orElse(StandardCharsets.UTF_8);
        } catch (IllegalArgumentException unknown) {
            return StandardCharsets.UTF_8;
        }
    }

    private static Map<Character, String> standIns(String list) {
        return Stream.of(list.split(" ")).collect(Collectors.toMap(each -> each.charAt(0), each -> each.substring(1)));
    }

    /** What writes to the stream. The supplier says whether the text at hand is for people. */
    PrintWriter writer(OutputStream stream, BooleanSupplier forPeople) {
        Writer encoded = new BufferedWriter(new OutputStreamWriter(stream, charset));
        if (charset.equals(StandardCharsets.UTF_8) && !spellsOut) {
            return new PrintWriter(encoded);
        }
        CharsetEncoder encoder = charset.newEncoder();
        return new PrintWriter(new Writer() {
            @Override
            public void write(char[] text, int start, int length) throws IOException {
                boolean plain = spellsOut && forPeople.getAsBoolean();
                for (int i = start; i < start + length; i++) {
                    char sign = text[i];
                    if (sign <= Byte.MAX_VALUE || Character.isSurrogate(sign) || !plain && encoder.canEncode(sign)) {
                        encoded.write(sign);
                    } else {
                        encoded.write(standIn(sign, i + 1 < start + length ? text[i + 1] : ' ', encoder));
                    }
                }
            }

            @Override
            public void flush() throws IOException {
                encoded.flush();
            }

            @Override
            public void close() throws IOException {
                encoded.close();
            }
        });
    }

    /** A letter of a name stays wherever it can be written, and else loses its accent. */
    private static String standIn(char sign, char next, CharsetEncoder encoder) {
        if (sign == '°') {
            return "CFR".indexOf(next) < 0 ? " deg" : "deg";
        } else if (STAND_INS.containsKey(sign)) {
            return STAND_INS.get(sign);
        } else if (Character.isLetter(sign) && encoder.canEncode(sign)) {
            return String.valueOf(sign);
        }
        return Normalizer.normalize(String.valueOf(sign), Normalizer.Form.NFKD).replaceAll("\\p{M}", "")
                .replace('−', '-').replace('⁄', '/');
    }
}
