package org.volute.io.epanet.internal.read;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.volute.engine.BadInputException;
import org.volute.io.epanet.internal.format.Section;
import org.volute.units.Text;

/** A file's lines, sorted into their sections, so that the sections can come in any order and more than once. */
final class InpText {

    private static final int MOST_LINES = 1_000_000;
    private static final int LONGEST_LINE = 1_000_000;
    private static final int MOST_ELEMENTS = 350_000;
    private static final List<Section> ELEMENTS = List.of(Section.JUNCTIONS, Section.RESERVOIRS, Section.TANKS,
            Section.PIPES, Section.PUMPS, Section.VALVES);

    private final Map<Section, List<Numbered>> lines = new EnumMap<>(Section.class);
    private final boolean ended;
    private final int lastLine;

    private record Numbered(int number, String text) {
    }

    InpText(byte[] content) {
        Section section = null;
        int number = 0;
        for (Iterator<String> all = decode(content).lines().iterator(); all.hasNext() && section != Section.END;) {
            // Ctrl-Z ends files from DOS; a byte-order mark turns up inside files that were joined.
            String text = all.next().replace('\u001a', ' ').replace('\ufeff', ' ').replace('\f', ' ').strip();
            number++;
            if (number > MOST_LINES || text.length() > LONGEST_LINE) {
                throw new BadInputException(Text.of(number > MOST_LINES ? "line {}: The limit is a million lines."
                        : "line {}: The limit is a million characters in a line.", number));
            } else if (hasControlCharacter(text)) {
                throw new BadInputException(Text.of("line {}: This is not text, so it is no EPANET input file. "
                        + "A .net file has to be exported from EPANET as .inp first.", number));
            } else if (text.startsWith("[")) {
                section = section(text, number, section);
            } else if (section != null && !text.isEmpty() && text.charAt(0) != ';') {
                lines.computeIfAbsent(section, unseen -> new ArrayList<>()).add(new Numbered(number, text));
            }
        }
        if (Stream.of(Section.JUNCTIONS, Section.RESERVOIRS, Section.TANKS).allMatch(this::isEmpty)) {
            throw new BadInputException(Text.of("line {}: The file ends without any junction, reservoir or tank. An "
                    + "EPANET input file lists them under headings such as [JUNCTIONS].", Math.max(1, number)));
        }
        ended = section == Section.END;
        lastLine = number;
        int elements = ELEMENTS.stream().mapToInt(each -> lines.getOrDefault(each, List.of()).size()).sum();
        if (elements > MOST_ELEMENTS) {
            throw new BadInputException(Text.of("It has {} nodes and links, and the limit is {}.", elements,
                    MOST_ELEMENTS));
        }
    }

    private static boolean hasControlCharacter(String line) {
        for (int i = 0; i < line.length(); i++) {
            char letter = line.charAt(i);
            if (letter < ' ' && letter != '\t' || letter >= '\ufffe') {
                return true;
            }
        }
        return false;
    }

    private static Section section(String text, int number, Section before) {
        String heading = text.split("[\\s;]", 2)[0];
        return Section.headed(heading).filter(section -> heading.endsWith("]"))
                .or(() -> Optional.ofNullable(before).filter(section -> section == Section.TITLE
                        && !heading.matches("\\[[A-Z]+]?")))
                .orElseThrow(() -> new BadInputException(Text.of("line {}: {} is not a section of an EPANET file. "
                        + "Correct the heading, or remove the section.", number, Row.brief(heading))));
    }

    /** By the byte-order mark; without one, UTF-8 if it is valid as that, else the Western Windows code page. */
    private static String decode(byte[] content) {
        if (content.length >= 2) {
            int mark = (content[0] & 0xff) << 8 | content[1] & 0xff;
            if (mark == 0xfeff || mark == 0xfffe) {
                return new String(content, StandardCharsets.UTF_16);
            } else if (content[0] == 0 != (content[1] == 0)) {
                return new String(content, content[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
            }
        }
        try {
            return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(content)).toString();
        } catch (CharacterCodingException notUtf8) {
            return new String(content, Charset.forName("windows-1252"));
        }
    }

    /** Whether the file has the [END] that EPANET writes, and so is known to be whole. */
    boolean isEnded() {
        return ended;
    }

    int lastLine() {
        return lastLine;
    }

    boolean isEmpty(Section section) {
        return !lines.containsKey(section);
    }

    /** Split as they are asked for, since a large file's words would fill the heap. */
    Stream<Row> rows(Section section) {
        return lines.getOrDefault(section, List.of()).stream()
                .map(line -> Row.split(section, line.number(), line.text())).filter(row -> row.size() > 0);
    }

    List<String> title() {
        return lines.getOrDefault(Section.TITLE, List.of()).stream().map(Numbered::text).toList();
    }
}
