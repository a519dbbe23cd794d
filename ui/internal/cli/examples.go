package cli

import (
	"fmt"

	"github.com/spf13/cobra"

	"allot/scenarios"
	"allot/ui/internal/text"
)

func newExamplesCommand() *cobra.Command {
	return &cobra.Command{
		Use:   "examples [NAME]",
		Short: "List the built-in scenarios, or print one",
		Long: `List the built-in scenarios, or print one. Their comments teach the file format,
and every command takes an example's name in place of a file.`,
		Example: `  allot examples
  allot examples seminars > mine.toml`,
		Args: cobra.MaximumNArgs(1),
		ValidArgsFunction: func(_ *cobra.Command, args []string, typed string) ([]string, cobra.ShellCompDirective) {
			if len(args) > 0 {
				return nil, cobra.ShellCompDirectiveNoFileComp
			}
			return startingWith(typed, exampleNames()), cobra.ShellCompDirectiveNoFileComp
		},
		RunE: func(cmd *cobra.Command, args []string) error {
			if len(args) == 0 {
				return listExamples(newPage(cmd.OutOrStdout()))
			}
			example, ok := scenarios.Find(args[0])
			if !ok {
				return fmt.Errorf("there is no example %q; use %s", args[0], text.Join(exampleNames(), "or"))
			}
			_, err := cmd.OutOrStdout().Write(example.Source)
			return err
		},
	}
}

func listExamples(out *page) error {
	width := 0
	for _, name := range exampleNames() {
		width = max(width, len(name))
	}
	for _, example := range scenarios.All() {
		out.item(fmt.Sprintf("%-*s  ", width, example.Name), example.Summary)
	}
	return out.Flush()
}
