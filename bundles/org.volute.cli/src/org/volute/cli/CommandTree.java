package org.volute.cli;

import java.util.List;
import java.util.function.Supplier;

import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.volute.engine.Calculator;
import org.volute.engine.Engines;
import org.volute.engine.Study;
import org.volute.engine.log.LogInputs;
import org.volute.engine.study.FormStudy;
import org.volute.engine.study.SearchStudy;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The commands: the fixed ones, one for each installed study, and under {@code calc} one for each calculator. */
final class CommandTree {

    private final Invocation invocation;
    private final Engines engines;
    private final List<String> arguments;

    CommandTree(Invocation invocation, List<String> arguments) {
        this.arguments = arguments;
        this.invocation = invocation;
        this.engines = invocation.engines();
    }

    CommandSpec root() {
        CommandSpec root = CommandSpec.create().name("volute").mixinStandardHelpOptions(true).version(version());
        root.usageMessage().synopsisSubcommandLabel("[FILE | COMMAND]").description(
                "Sizes pump stations. With no command, or with just a file, opens the window.");
        add(root, "solve", "Finds the operating point and checks it.", () -> new SolveTask(invocation));
        add(root, "check", "Judges the station in every state that it will meet.", () -> new CheckTask(invocation));
        add(root, "report", "Writes the design report.", () -> new ReportTask(invocation));
        add(root, "new", "Saves a station given by options as a project.", () -> new NewTask(invocation));
        add(root, "offer", "Keeps a supplier's offer in a project.", () -> new OfferTask(invocation));
        add(root, "convert", "Turns an EPANET file into a project, or back.", () -> new ConvertTask(invocation));
        add(root, "curve", "Shows how a curve file is read.", () -> new CurveTask(invocation));
        add(root, "prices", "Writes a project's price list as a table, or saves one in the project.",
                () -> new PricesTask(invocation));
        add(root, "criteria", "Writes a set of sewage criteria as a table, or saves one in a project.",
                () -> new CriteriaTask(invocation));
        add(root, "plugins", "Lists the installed engines.", () -> new ListTask.Plugins(engines));
        CommandSpec calc = add(root, "calc", "Runs a calculator, or lists them.",
                () -> new ListTask.Calculators(engines));
        for (Calculator calculator : engines.all(Calculator.class)) {
            add(calc, calculator.id(), calculator.description(), () -> new CalculatorTask(invocation, calculator));
        }
        for (Study study : engines.all(Study.class)) {
            add(root, study.id(), study.description(), () -> task(study));
        }
        return root;
    }

    private Task task(Study study) {
        if (study instanceof FormStudy form) {
            return new FormTask(invocation, form);
        } else if (study.inputs().contains(LogInputs.FILE)) {
            return new LogTask(invocation, study);
        }
        return study instanceof SearchStudy search ? new SearchTask(invocation, search)
                : new StudyTask(invocation, study);
    }

    /**
     * The first to claim a name keeps it, so that a plug-in cannot displace a command. Options are slow to set up, so
     * a command that is not named in the arguments gets only what a list of commands shows.
     */
    private CommandSpec add(CommandSpec parent, String name, String description, Supplier<Task> task) {
        CommandSpec command = (arguments.contains(name) ? withOptions(task.get()) : CommandSpec.create()).name(name);
        command.usageMessage().description(InputOptions.literal(description)).sortOptions(false)
                .abbreviateSynopsis(true).width(100).longOptionsMaxWidth(30);
        if (!parent.subcommands().containsKey(name)) {
            parent.addSubcommand(name, command);
        }
        return command;
    }

    private CommandSpec withOptions(Task task) {
        CommandSpec command = CommandSpec.forAnnotatedObjectLenient(task);
        command.addMixin("output", CommandSpec.forAnnotatedObject(invocation));
        command.addOption(OptionSpec.builder("-h", "--help").usageHelp(true).description("Shows this help.").build());
        if (task instanceof Extensible extensible) {
            extensible.inputOptions().forEach(options -> options.addTo(command));
        }
        return command;
    }

    private static String version() {
        Bundle bundle = FrameworkUtil.getBundle(CommandTree.class);
        return bundle == null ? "Volute" : "Volute " + bundle.getVersion();
    }

    /** A task that has options beyond its annotated ones, from engines' inputs. */
    interface Extensible extends Task {

        List<InputOptions> inputOptions();
    }
}
