package cli

import (
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"allot/ui/internal/text"
)

// addCompletionCommand adds cobra's, which keeps the output that root has by then.
func addCompletionCommand(root *cobra.Command) {
	root.InitDefaultCompletionCmd()
	commands := root.Commands()
	cmd := commands[slices.IndexFunc(commands, func(c *cobra.Command) bool { return c.Name() == "completion" })]
	cmd.Short = "Print the completion script for bash, zsh, fish or PowerShell"
	cmd.Example = "  allot completion bash > allot.bash"
	// Otherwise an unknown shell would get the help as its script, and no error.
	cmd.RunE = func(*cobra.Command, []string) error {
		return misuse("name the shell: bash, zsh, fish or powershell")
	}
}

// completeScenario offers the examples that match what is typed, or else files.
// Later arguments are completed by the given functions.
func completeScenario(later ...cobra.CompletionFunc) cobra.CompletionFunc {
	return func(cmd *cobra.Command, args []string, typed string) ([]string, cobra.ShellCompDirective) {
		switch {
		case len(args) > len(later):
			return nil, cobra.ShellCompDirectiveNoFileComp
		case len(args) > 0:
			return later[len(args)-1](cmd, args, typed)
		case startsAFile(typed):
			return nil, cobra.ShellCompDirectiveDefault
		}
		return startingWith(typed, exampleNames()), cobra.ShellCompDirectiveDefault
	}
}

func startsAFile(typed string) bool {
	entries, _ := os.ReadDir(".") // an unreadable folder has nothing to offer
	for _, entry := range entries {
		if strings.HasPrefix(entry.Name(), typed) {
			return true
		}
	}
	return false
}

func startingWith(typed string, words []string) (matches []string) {
	for _, word := range words {
		if strings.HasPrefix(word, typed) {
			matches = append(matches, word)
		}
	}
	return matches
}

func completeTask(_ *cobra.Command, args []string, typed string) ([]string, cobra.ShellCompDirective) {
	file, err := readScenario(args[0])
	if err != nil {
		return nil, cobra.ShellCompDirectiveError
	}
	var ids []string
	for _, task := range file.Problem.Tasks {
		ids = append(ids, text.Clean(task.ID))
	}
	return startingWith(typed, ids), cobra.ShellCompDirectiveNoFileComp
}

// completeFlag makes the shell offer these words for a flag, and no files.
func completeFlag(cmd *cobra.Command, name string, words ...string) {
	if err := cmd.RegisterFlagCompletionFunc(name, cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp)); err != nil {
		panic(err) // only a misspelt name in this package
	}
}
