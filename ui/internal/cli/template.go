package cli

import (
	"errors"
	"fmt"
	"io/fs"

	"github.com/spf13/cobra"

	"allot/ui/internal/report/letter"
)

func newTemplateCommand() *cobra.Command {
	var out string
	cmd := &cobra.Command{
		Use:   "template",
		Short: "Write the wording of the letters, to change or translate",
		Long: `Write the default wording of the letters, with comments that explain it. Change
it or translate it in any text editor, and give it to export with --template.`,
		Example: `  allot template -o wording.toml
  allot export exams --format letters --template wording.toml -o letters.csv`,
		Args:              cobra.NoArgs,
		ValidArgsFunction: cobra.NoFileCompletions,
		RunE:              func(cmd *cobra.Command, _ []string) error { return writeTemplate(cmd, out) },
	}
	cmd.Flags().StringVarP(&out, "output", "o", standardOutput, "write to the file `OUT`, or to standard output if it is -")
	return cmd
}

func writeTemplate(cmd *cobra.Command, path string) error {
	if path == standardOutput {
		_, err := cmd.OutOrStdout().Write(letter.DefaultSource)
		return err
	}
	err := writeBytes(path, false, letter.DefaultSource)
	if errors.Is(err, fs.ErrExist) {
		return fmt.Errorf("%s already exists, and may hold your own wording; choose another name", path)
	}
	if err == nil {
		notify(cmd, "Wrote %s. Edit it, and give it to export with: --format letters --template %s", path, shellWord(path))
	}
	return err
}
