package org.despeckle.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.despeckle.image.Words;
import picocli.CommandLine;

/** Runs one command line. */
public final class Cli {
    private Cli() {}

    /** Returns the exit status: 0 done, 1 bad file or failed work, 2 bad arguments. */
    public static int run(String[] args, Launcher launcher) {
        return run(List.of(args), launcher, Terminal.system());
    }

    static int run(List<String> args, Launcher launcher, Terminal terminal) {
        Root root = new Root(terminal, launcher);
        CommandLine line = new CommandLine(root).setOut(terminal.out()).setExpandAtFiles(false);
        Values.register(line);
        try {
            String[] complete = withCommand(args, line.getSubcommands().keySet());
            new CommandLine.RunLast().execute(line.parseArgs(complete));
            terminal.finish();
            return CommandLine.ExitCode.OK;
        } catch (RuntimeException | OutOfMemoryError | LinkageError e) {
            return Failure.of(e).report(terminal, root.verbose);
        }
    }

    /** No command means the window; but a word that is plainly no file is a mistyped command. */
    private static String[] withCommand(List<String> args, Set<String> commands) {
        List<String> complete = new ArrayList<>(args);
        int first = !args.isEmpty() && args.get(0).equals(Root.VERBOSE) ? 1 : 0;
        String word = first < args.size() ? args.get(first) : "";
        if (!commands.contains(word) && !word.startsWith("-")) {
            if (word.matches("\\p{Alpha}+") && !new File(word).isFile()) {
                throw Words.unknown("command", word, commands);
            }
            complete.add(first, GuiCommand.NAME);
        }
        return complete.toArray(String[]::new);
    }
}
