package org.despeckle.cli;

import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

@Command(
        name = "completion",
        description = {
            "Print a script with which Tab completes commands, options and filters.",
            "Source it in Bash or Zsh."
        },
        footer = "  despeckle completion > despeckle.bash")
final class CompletionCommand implements Runnable {
    @ParentCommand
    Root root;

    @Spec
    CommandSpec spec;

    @Override
    public void run() {
        root.terminal.print(AutoComplete.bash(spec.root().name(), spec.root().commandLine()));
    }
}
