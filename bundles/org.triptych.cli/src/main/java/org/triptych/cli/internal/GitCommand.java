package org.triptych.cli.internal;

import picocli.CommandLine;
import picocli.CommandLine.Command;

@Command(description = "Let git compare and merge RDF and OWL files with Triptych.")
final class GitCommand {
    private GitCommand() {}

    static CommandLine withSubcommands(TriptychCommand root) {
        return new CommandLine(new GitCommand())
                .addSubcommand("install", new GitInstallCommand(root.terminal))
                .addSubcommand("diff-driver", new GitDiffDriver(root))
                .addSubcommand("merge-driver", new GitMergeDriver(root));
    }
}
