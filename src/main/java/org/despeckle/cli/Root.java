package org.despeckle.cli;

import java.util.Objects;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The list of commands, and what all of them share. */
@Command(
        name = "despeckle",
        scope = ScopeType.INHERIT,
        mixinStandardHelpOptions = true,
        versionProvider = Root.Version.class,
        sortOptions = false,
        sortSynopsis = false,
        usageHelpWidth = 100,
        synopsisSubcommandLabel = "[FILE | COMMAND]",
        description = {
            "Removes speckle from ultrasound images. For research and teaching, not for diagnosis.",
            "With no command it opens the window, on FILE if one is given."
        },
        parameterListHeading = "%n",
        commandListHeading = "%nCommands:%n",
        footerHeading = "%nExamples:%n",
        footer = {
            "  despeckle scan.png",
            "  despeckle apply scan.png -f srad -o smooth.png",
            "  despeckle compare scan.png -f all",
            "  despeckle apply --help"
        },
        subcommands = {
            GuiCommand.class,
            FiltersCommand.class,
            InfoCommand.class,
            ConvertCommand.class,
            ApplyCommand.class,
            MetricsCommand.class,
            TextureCommand.class,
            CompareCommand.class,
            BatchCommand.class,
            FramesCommand.class,
            ImtCommand.class,
            TuneCommand.class,
            ContourCommand.class,
            SimulateCommand.class,
            HelpCommand.class
        })
final class Root {
    static final String VERBOSE = "--verbose";

    final Terminal terminal;
    final Launcher launcher;

    @Option(names = VERBOSE, scope = ScopeType.INHERIT, description = "Show the stack trace of an error.")
    boolean verbose;

    Root(Terminal terminal, Launcher launcher) {
        this.terminal = terminal;
        this.launcher = launcher;
    }

    /** Reads the version from the jar's manifest. */
    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Root.class.getPackage().getImplementationVersion();
            return new String[] {"despeckle " + Objects.requireNonNullElse(version, "(development build)")};
        }
    }
}
