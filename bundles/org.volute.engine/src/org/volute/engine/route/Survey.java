package org.volute.engine.route;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Stream;

import org.volute.engine.BadInputException;
import org.volute.engine.Engines;
import org.volute.engine.Input;
import org.volute.engine.Inputs;
import org.volute.engine.files.ProjectFiles;
import org.volute.engine.files.ReadingsFile;
import org.volute.engine.files.TableReader;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Subject;
import org.volute.model.Pipe;
import org.volute.model.ProfilePoint;
import org.volute.model.Stretch;
import org.volute.model.VoluteFactory;
import org.volute.model.meta.Mains;
import org.volute.units.Quantity;
import org.volute.units.Range;
import org.volute.units.Text;

/** A surveyor's table of a pipe's course, read and found in order. It becomes a profile once the pipe is known. */
public final class Survey {

    private static final Range HEIGHT = Range.between(-20_000, 20_000);
    private static final Range DEPTH = Range.between(-100, 1000);
    private static final Input.Amount CHAINAGE = Input.Amount.required("chainage", "Chainage",
            "The distance along the pipe.", Quantity.LENGTH, Range.between(-1e7, 1e7));
    private static final Input.Amount AXIS = Input.Amount.optional("elevation", "Elevation", "Of the pipe's axis.",
            Quantity.LENGTH, HEIGHT);
    private static final Input.Amount INVERT = Input.Amount.optional("invert", "Invert level",
            "Of the bottom of the bore.", Quantity.LENGTH, HEIGHT);
    private static final Input.Amount GROUND = Input.Amount.optional("ground", "Ground level", "Above the pipe.",
            Quantity.LENGTH, HEIGHT);
    private static final Input.Amount COVER = Input.Amount.optional("cover", "Cover",
            "From the ground to the top of the pipe.", Quantity.LENGTH, DEPTH);
    private static final Input.Amount DEPTH_TO_INVERT = Input.Amount.optional("depth-to-invert", "Depth to invert",
            "From the ground to the bottom of the bore.", Quantity.LENGTH, DEPTH);
    private static final Input.Amount BORE = Input.Amount.optional("bore", "Bore", "From this point on.",
            Quantity.DIAMETER, Range.between(1e-4, 100));
    private static final Input.Amount WALL = Input.Amount.optional("wall", "Wall thickness", "From this point on.",
            Quantity.DIAMETER, Range.POSITIVE);
    private static final Input.Amount RATING = Input.Amount.optional("rating", "Pressure rating",
            "From this point on.", Quantity.PRESSURE, Range.POSITIVE);

    public static final Input.Readings TABLE = new Input.Readings("profile", "Profile",
            "The pipe's course: chainage, and the level of the pipe or of the ground.",
            List.of(CHAINAGE, AXIS, INVERT, GROUND, COVER, DEPTH_TO_INVERT, BORE, WALL, RATING), true);

    private static final Map<Input, List<String>> OTHER_NAMES = Map.of(
            CHAINAGE, List.of("Station", "Stationing", "Sta", "Ch", "Distance", "Dist", "Cumulative distance", "x"),
            AXIS, List.of("Elev", "Level", "Height", "z", "RL", "Reduced level", "Pipe", "Pipe elevation", "Pipe elev",
                    "Pipe level", "Axis", "Pipe axis", "Centreline", "Centerline", "Centreline level",
                    "Centerline elevation", "Pipe centreline", "Pipe centerline"),
            INVERT, List.of("IL", "Invert elevation", "Invert elev", "Inv elev", "Pipe invert", "Pipe invert level"),
            GROUND, List.of("GL", "EGL", "NGL", "NSL", "Ground elevation", "Ground elev", "Existing ground",
                    "Existing ground level", "Natural ground level", "Surface", "Surface level", "Surface elevation",
                    "Terrain", "Grade", "Grade elevation"),
            COVER, List.of("Depth of cover", "Cover depth", "Cover to crown", "Pipe cover"),
            DEPTH_TO_INVERT, List.of("Invert depth"),
            BORE, List.of("Inner diameter", "Internal diameter", "Inside diameter"),
            RATING, List.of("Pressure class", "Class", "PN"));

    private final ReadingsFile table;
    private final List<Inputs> rows;

    private Survey(ReadingsFile table) {
        this.table = table;
        this.rows = table.rows();
        if (rows.size() < 2 || rows.size() > Mains.MOST_POINTS) {
            throw new BadInputException(Text.of("A profile has from 2 to {} points, and this one has {}.",
                    Mains.MOST_POINTS, rows.size()));
        }
        for (int i = 1; i < rows.size(); i++) {
            if (chainage(i) <= chainage(i - 1)) {
                throw refusal(i, Text.of(chainage(i) < chainage(i - 1)
                        ? "The chainage runs backwards, to {} from {}. List the points from the pipe's start."
                        : "The chainage {} repeats the {} before it. It is measured along the pipe, so even a riser "
                                + "adds to it.", Quantity.LENGTH.of(chainage(i)), Quantity.LENGTH.of(chainage(i - 1))));
            }
        }
    }

    /** Reads a file's content, or pasted text; a {@link BadInputException} names the line that is at fault. */
    public static Survey read(byte[] content, Engines engines) {
        return new Survey(TableReader.among(engines).readings(TABLE, OTHER_NAMES, content));
    }

    /** Rows of the {@link #TABLE}, as they were typed or {@link #table read}. */
    public static Survey of(List<Inputs> rows) {
        return new Survey(new ReadingsFile(rows, List.of(), List.of()));
    }

    /** As {@link #read(byte[], Engines)} and {@link #lay} in one, with the file's name before any refusal. */
    public static List<Finding> lay(Path file, Pipe pipe, OptionalDouble cover, Engines engines) {
        return ProjectFiles.read(file, ProjectFiles.LARGEST_READINGS,
                content -> read(content, engines).lay(pipe, cover));
    }

    public ReadingsFile table() {
        return table;
    }

    /** Its levels alone, for a pipe whose size and class are chosen otherwise. */
    public Survey withoutSizes() {
        List<Finding> findings = new ArrayList<>(table.findings());
        if (has(BORE) || has(WALL) || has(RATING)) {
            findings.add(Finding.warning("profile-sizes", Subject.other(TABLE.name()), Text.of("The profile's bores, "
                    + "walls and ratings are not used, since the main is sized here. To keep them, paste the profile "
                    + "again in the long section.")));
        }
        return new Survey(new ReadingsFile(rows.stream().map(row -> row.without(BORE).without(WALL).without(RATING))
                .toList(), table.lines(), findings));
    }

    /** Whether it has only ground levels, so that {@link #lay} needs a cover. */
    public boolean needsCover() {
        return needsCover(rows);
    }

    /** As {@link #needsCover()}, for rows that need not be complete or in order. */
    public static boolean needsCover(List<Inputs> rows) {
        return rows.stream().noneMatch(row -> Stream.of(AXIS, INVERT, COVER, DEPTH_TO_INVERT).anyMatch(row::has));
    }

    /**
     * Gives the pipe this profile and, if the table has sizes or classes, those in place of its own. A refusal leaves
     * the pipe as it was.
     *
     * @param cover m, from the ground to the top of the pipe, for the rows that have only a ground level
     * @return what was not read, or was assumed
     */
    public List<Finding> lay(Pipe pipe, OptionalDouble cover) {
        List<Finding> findings = new ArrayList<>(table.findings());
        Input.Amount ground = groundColumn(cover, findings);
        double[] axis = new double[rows.size()];
        double bore = pipe.getDiameter();
        double wall = Objects.requireNonNullElse(pipe.getWallThickness(), 0.0);
        for (int i = 0; i < axis.length; i++) {
            bore = rows.get(i).optionalAmount(BORE).orElse(bore);
            wall = rows.get(i).optionalAmount(WALL).orElse(wall);
            axis[i] = axis(rows.get(i), ground, cover, bore, wall);
        }
        fillGaps(axis);
        List<ProfilePoint> points = new ArrayList<>();
        for (int i = 0; i < axis.length; i++) {
            ProfilePoint point = Mains.point(chainage(i), axis[i]);
            rows.get(i).optionalAmount(ground).ifPresent(point::setGround);
            points.add(point);
        }
        Mains.setProfile(pipe, points);
        if (has(BORE) || has(WALL) || has(RATING)) {
            size(pipe);
        }
        return findings;
    }

    /** With a cover and no ground level, a plain "Elevation" can only be that of the ground. */
    private Input.Amount groundColumn(OptionalDouble cover, List<Finding> findings) {
        if (has(GROUND) || has(INVERT) || !has(AXIS) || cover.isEmpty() && !has(COVER) && !has(DEPTH_TO_INVERT)) {
            return GROUND;
        }
        findings.add(Finding.info("profile-ground", Subject.other(TABLE.name()), Text.assumption("The profile comes "
                + "with a cover, so its elevations are taken to be those of the ground.")));
        return AXIS;
    }

    /** NaN if the row does not place the pipe. */
    private static double axis(Inputs row, Input.Amount ground, OptionalDouble cover, double bore, double wall) {
        if (row.has(INVERT)) {
            return row.amount(INVERT) + bore / 2;
        } else if (row.has(AXIS) && !ground.equals(AXIS)) {
            return row.amount(AXIS);
        }
        double level = row.optionalAmount(ground).orElse(Double.NaN);
        return row.has(DEPTH_TO_INVERT) ? level - row.amount(DEPTH_TO_INVERT) + bore / 2
                : level - row.optionalAmount(COVER).orElse(cover.orElse(Double.NaN)) - wall - bore / 2;
    }

    /** A survey has more ground levels than the pipe has bends. Between these the pipe runs straight. */
    private void fillGaps(double[] axis) {
        for (int end : new int[] {0, axis.length - 1}) {
            if (Double.isNaN(axis[end])) {
                throw refusal(end, Text.of("The level of the pipe is missing. Give its elevation or invert level, or "
                        + "the ground level with a cover."));
            }
        }
        int known = 0;
        for (int i = 1; i < axis.length; i++) {
            if (!Double.isNaN(axis[i])) {
                double slope = (axis[i] - axis[known]) / (chainage(i) - chainage(known));
                for (int gap = known + 1; gap < i; gap++) {
                    axis[gap] = axis[known] + slope * (chainage(gap) - chainage(known));
                }
                known = i;
            }
        }
    }

    private void size(Pipe pipe) {
        Inputs first = rows.get(0);
        first.optionalAmount(BORE).ifPresent(pipe::setDiameter);
        first.optionalAmount(WALL).ifPresent(pipe::setWallThickness);
        first.optionalAmount(RATING).ifPresent(pipe::setPressureRating);
        pipe.getStretches().clear();
        Inputs held = first;
        for (int i = 1; i < rows.size() - 1; i++) {
            Inputs before = held;
            for (Input.Amount column : List.of(BORE, WALL, RATING)) {
                held = rows.get(i).has(column) ? held.with(column, rows.get(i).amount(column)) : held;
            }
            if (!held.equals(before)) {
                Stretch stretch = VoluteFactory.eINSTANCE.createStretch();
                stretch.setChainage(chainage(i));
                held.optionalAmount(BORE).ifPresent(stretch::setDiameter);
                held.optionalAmount(WALL).ifPresent(stretch::setWallThickness);
                held.optionalAmount(RATING).ifPresent(stretch::setPressureRating);
                pipe.getStretches().add(stretch);
            }
        }
    }

    private boolean has(Input.Amount column) {
        return rows.stream().anyMatch(row -> row.has(column));
    }

    private double chainage(int row) {
        return rows.get(row).amount(CHAINAGE);
    }

    private BadInputException refusal(int row, Text reason) {
        return new BadInputException((table.lines().isEmpty() ? Text.of("Row {} of the profile:", row + 1)
                : Text.of("Line {}, row {} of the profile:", table.lines().get(row), row + 1)).then(reason));
    }
}
