package org.volute.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.List;

import org.volute.engine.BadInputException;
import org.volute.engine.Engines;
import org.volute.engine.Refusal;
import org.volute.engine.result.Result;
import org.volute.engine.result.Severity;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Reads a command line, runs its command, prints the result and gives the exit status. */
public final class Commands {

    private static final int COMPUTED = 0;
    private static final int ERROR_FINDING = 1;
    static final int BAD_INPUT = 2;
    private static final int NO_SOLUTION = 3;

    private final Engines engines;

    public Commands(Engines engines) {
        this.engines = engines;
    }

    public int run(List<String> arguments, PrintWriter out, PrintWriter err) {
        return run(arguments, new Invocation(engines), out, err);
    }

    /** With the output written as the terminal can show it. */
    int run(List<String> arguments, OutputStream out, Terminal terminal, PrintWriter err) {
        Invocation invocation = new Invocation(engines);
        return run(arguments, invocation, terminal.writer(out, invocation::printsText), err);
    }

    private int run(List<String> arguments, Invocation invocation, PrintWriter out, PrintWriter err) {
        try {
            return execute(arguments, invocation, out);
        } catch (ParameterException e) {
            err.println(e.getMessage().replaceFirst("\\.?$", ".") + " See '"
                    + e.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
            return BAD_INPUT;
        } catch (Refusal refusal) {
            int more = refusal.findings().size() - 1;
            err.println(refusal.text().in(invocation.units()) + (more > 0 ? " (And " + more + " more.)" : ""));
            return refusal instanceof BadInputException ? BAD_INPUT : NO_SOLUTION;
        } catch (OutOfMemoryError e) {
            err.println("Volute ran out of memory. Give it more, such as with VOLUTE_JAVA_OPTIONS=-Xmx4g.");
            return NO_SOLUTION;
        } catch (IOException | RuntimeException e) {
            err.println("Volute failed (" + e + "). The fault is in Volute or a plug-in, not in your input.");
            return NO_SOLUTION;
        } finally {
            out.flush();
            err.flush();
        }
    }

    private int execute(List<String> arguments, Invocation invocation, PrintWriter out) throws IOException {
        CommandLine root = new CommandLine(new CommandTree(invocation, arguments).root()).setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true).setOut(out)
                .setColorScheme(CommandLine.Help.defaultColorScheme(CommandLine.Help.Ansi.OFF));
        ParseResult parsed = root.parseArgs(SplitValues.joined(arguments).toArray(String[]::new));
        if (CommandLine.printHelpIfRequested(parsed)) {
            return COMPUTED;
        }
        List<CommandLine> path = parsed.asCommandLineList();
        CommandSpec chosen = path.get(path.size() - 1).getCommandSpec();
        if (!(chosen.userObject() instanceof Task task)) {
            throw new ParameterException(root, "Name a command");
        }
        Result result = task.run();
        invocation.print(result, out);
        boolean failed = result.findings().stream().anyMatch(finding -> finding.severity() == Severity.ERROR);
        return failed && invocation.isStrict() ? ERROR_FINDING : COMPUTED;
    }
}
