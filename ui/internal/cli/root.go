// Package cli holds allot's commands. Results go to standard output; errors,
// warnings and progress go to standard error.
package cli

import (
	"fmt"
	"runtime/debug"

	"github.com/spf13/cobra"

	"allot/model/sheet"
	"allot/ui/internal/screen"
)

// version is set by the linker in a release.
var version string

func newRootCommand() *cobra.Command {
	var options screen.Options
	var threshold numberFlag
	root := &cobra.Command{
		Use:   "allot [FILE]",
		Short: "Decide who goes where: students in courses, exams in slots, jobs on machines",
		Long: `Decide who goes where: students in courses, exams in slots, jobs on machines.

Without a command, allot opens its interactive screen. FILE is a scenario, a
spreadsheet of wishes or the name of a built-in example.

Exit status: 0 done, 1 bad input or failure, 2 bad usage, 3 blocked.`,
		Example: `  allot                  choose among the examples and the files here
  allot seminars         open a built-in example
  allot wishes.xlsx      start from a form's export
  allot check seminars   ask without the screen`,
		Version:                    currentVersion(),
		Args:                       atMostOneFile,
		ValidArgsFunction:          completeScenario(),
		SuggestionsMinimumDistance: 2,
		SilenceErrors:              true,
		SilenceUsage:               true,
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) > 0 {
				options.Path = args[0]
			}
			options.Threshold = threshold.value
			return openScreen(cmd, options)
		},
	}
	root.SetVersionTemplate("allot {{.Version}}\n")
	root.Flags().BoolVar(&options.ASCII, "ascii", false, "draw with ASCII characters only")
	addThresholdFlag(root, &threshold)
	root.AddCommand(
		newCheckCommand(), newSolveCommand(), newExportCommand(), newPublishCommand(), newWhyCommand(),
		newImportCommand(), newTemplateCommand(), newExamplesCommand(),
	)
	return root
}

func currentVersion() string {
	if build, ok := debug.ReadBuildInfo(); ok && version == "" {
		return build.Main.Version
	}
	return version
}

func atMostOneFile(cmd *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	known := findScenario(args[0]) == nil
	if near := cmd.SuggestionsFor(args[0]); len(near) > 0 && !known {
		return fmt.Errorf("%q is neither a command nor a file; did you mean %q?", args[0], near[0])
	}
	switch {
	case len(args) == 1:
		return nil
	case known:
		return fmt.Errorf("the screen opens one file, and a command comes before its file, as in: allot check %s", shellWord(args[0]))
	}
	return fmt.Errorf("there is no command %q", args[0])
}

func openScreen(cmd *cobra.Command, options screen.Options) error {
	if options.Path != "" {
		if err := findScenario(options.Path); err != nil {
			return err
		}
	}
	if !isTerminal(cmd.InOrStdin()) || !isTerminal(cmd.OutOrStdout()) {
		return needsTerminal(options.Path)
	}
	return screen.Run(cmd.Context(), options)
}

func needsTerminal(path string) error {
	const opening = "the interactive screen needs a terminal. Without one, use a command:\n"
	if sheet.IsSheet(path) {
		return misuse(opening+"  allot import %s -o scenario.toml", shellWord(path))
	}
	file := "FILE"
	if path != "" {
		file = shellWord(path)
	}
	return misuse(opening+`  allot check %[1]s                   does everyone fit, and if not, why
  allot solve %[1]s                   the trade-offs
  allot export %[1]s -o result.csv    write an assignment`, file)
}
