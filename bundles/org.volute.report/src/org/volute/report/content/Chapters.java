package org.volute.report.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

import org.volute.engine.Calculator;
import org.volute.engine.envelope.MotorSizing;
import org.volute.engine.result.Block;
import org.volute.engine.result.Finding;
import org.volute.engine.result.Paragraph;
import org.volute.engine.result.Result;
import org.volute.engine.result.Severity;
import org.volute.engine.result.Table;
import org.volute.presentation.KeyParts;
import org.volute.presentation.LikeFindings;
import org.volute.presentation.ReportSection;
import org.volute.presentation.checks.CheckResult;
import org.volute.units.Text;

/**
 * The design in order, in few pages: what is wanted, what is proposed, the curves, the checks, the costs, and what was
 * assumed. It knows no engine by name.
 */
final class Chapters {

    /** A longer table is cut short here, and complete in the appendices and the workbook. */
    private static final int MOST_ROWS = 20;
    private static final int MOST_TABLES_OF_A_STUDY = 2;
    /** The kind of the table in which a study states its prices. */
    private static final String PRICES = "prices";
    private static final int MOST_FINDINGS = 12;

    private final Design design;
    private final Outline outline;
    private final Proposal proposal;

    Chapters(Design design, Outline outline) {
        this.design = design;
        this.outline = outline;
        proposal = new Proposal(design.state());
    }

    void write() {
        if (design.has(ReportSection.BASIS)) {
            outline.section("What is wanted", wanted());
        }
        if (design.has(ReportSection.DRAWING)) {
            outline.section("What is proposed", proposed());
        }
        studies(EngineRun.Topic.CURVES);
        outline.section("Checks", checks());
        studies(EngineRun.Topic.DESIGN);
        studies(EngineRun.Topic.COSTS);
        if (design.has(ReportSection.ASSUMPTIONS)) {
            outline.section("What was assumed", assumed());
        }
    }

    private List<Item> wanted() {
        List<Item> items = new ArrayList<>();
        Stream.ofNullable(design.project().getDescription()).filter(words -> !words.isBlank())
                .forEach(words -> items.add(new Item.Prose(words)));
        items.addAll(items(design.schedules().duty()));
        items.addAll(items(design.basis().tables().stream().limit(1).toList()));
        items.addAll(items(List.of(proposal.tanks())));
        return items;
    }

    private List<Item> proposed() {
        List<Item> items = new ArrayList<>(design.drawing());
        items.addAll(items(Stream.of(proposal.pumps(MotorSizing.of(design.checks().envelope())),
                proposal.pipes(design.project()), proposal.alongPipes(design.project())).map(design.view()::show)
                .toList()));
        items.addAll(items(Stream.of(Proposal.kinds(design.project())).filter(words -> !words.isEmpty())
                .map(Paragraph::new).toList()));
        return items;
    }

    /** Page one has the verdicts. Here are the states behind them, and every error and warning. */
    private List<Item> checks() {
        List<Item> items = new ArrayList<>(design.metChecksBeyondPageOne(outline));
        items.addAll(design.has(ReportSection.STATES) ? items(design.states()) : List.of());
        Stream<Finding> ofStudies = design.runs().stream().filter(run -> run.topic() == EngineRun.Topic.DESIGN)
                .flatMap(run -> run.findings().stream()).filter(design.log().ofStudies()::contains);
        List<Finding> findings = LikeFindings.merged(Stream.of(design.checks().findings().stream(), ofStudies,
                design.request().findings().stream(), design.basis().findings().stream()).flatMap(some -> some)
                .filter(finding -> finding.severity() != Severity.INFO && design.has(ReportSection.FINDINGS)).distinct()
                .sorted(Comparator.comparing(Finding::severity).reversed()).toList());
        if (!findings.isEmpty()) {
            items.add(design.log().entries("Errors and warnings", findings.stream().limit(MOST_FINDINGS).toList()));
        }
        if (findings.size() > MOST_FINDINGS) {
            items.add(new Item.Aside(Text.plural(findings.size() - MOST_FINDINGS, "The full report has one more.",
                    "The full report has {#} more, none of them graver.").toString()));
        }
        return items;
    }

    private void studies(EngineRun.Topic topic) {
        for (EngineRun run : design.runs()) {
            if (run.topic() == topic && run.hasResult()) {
                // A calculator's answer says little without its inputs, and all of it is short.
                run.placeIn(outline.section(run.title(), run.section().engine().orElseThrow() instanceof Calculator
                        ? run.items(outline, design.log()) : items(main(run.result()))));
            }
        }
    }

    /** A result's opening sentences, its first chart, its first tables, and the prices on which its costs rest. */
    private static List<Block> main(Result result) {
        KeyParts key = new KeyParts(result);
        List<Block> blocks = new ArrayList<>(key.answer());
        key.mainChart().ifPresent(blocks::add);
        result.blocks().stream().filter(Table.class::isInstance).limit(MOST_TABLES_OF_A_STUDY)
                .filter(table -> ((Table) table).rows().size() <= MOST_ROWS).forEach(blocks::add);
        result.tables().stream().skip(MOST_TABLES_OF_A_STUDY).filter(table -> table.kind().equals(PRICES))
                .forEach(blocks::add);
        return blocks;
    }

    /** Each sentence that tells of an estimate or an assumption, once. */
    private List<Item> assumed() {
        List<Result> results = Stream.concat(Stream.of(design.basis(), design.point()), design.runs().stream()
                .filter(run -> run.hasResult() && run.topic() != EngineRun.Topic.BACKGROUND).map(EngineRun::result))
                .toList();
        List<String> sentences = Stream.of(results.stream().flatMap(result -> result.findings().stream())
                        .filter(finding -> finding.severity() == Severity.INFO).map(Finding::message),
                CheckResult.notes(design.checks().envelope()).stream(),
                results.stream().flatMap(result -> result.notes().stream())).flatMap(texts -> texts)
                .filter(Assumptions::isDoubtful).map(text -> text.in(design.request().units())).distinct().toList();
        Item defaults = new Item.Aside("Values that the project does not give have Volute's defaults. The full report "
                + "and the workbook list each, with the methods and the workings.");
        return sentences.isEmpty() ? List.of(defaults)
                : List.of(new Item.Notes("Estimates and assumptions", sentences, List.of()), defaults);
    }

    private List<Item> items(List<? extends Block> blocks) {
        List<Item> items = new ArrayList<>();
        for (Block block : blocks) {
            if (block instanceof Table table && table.rows().size() > MOST_ROWS) {
                items.addAll(outline.parts(new Table(table.title(), table.kind(), table.heading(), table.sideBySide(),
                        table.rows().subList(0, MOST_ROWS))));
                items.add(new Item.Aside(Text.of("These are the first {} of {} rows.", MOST_ROWS, table.rows().size())
                        .toString()));
            } else {
                items.addAll(outline.items(List.of(block), List.of()));
            }
        }
        return items;
    }
}
