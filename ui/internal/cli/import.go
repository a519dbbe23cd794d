package cli

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"allot/model/sheet"
	"allot/ui/internal/safefile"
	"allot/ui/internal/text"
)

type importOptions struct {
	sheet.Options
	out   string
	force bool
}

func newImportCommand() *cobra.Command {
	var o importOptions
	cmd := &cobra.Command{
		Use:   "import SHEET [--units SHEET | --capacity N] -o OUT.toml",
		Short: "Turn a spreadsheet of wishes into a scenario",
		Long: `Turn a spreadsheet of wishes into a scenario. SHEET is CSV, TSV, XLSX, or
PrefLib's soc, soi, toc, toi or cat.

The layout is recognised by content: a column per course, a column per rank, a
list in one cell, or a row per wish. The summary says how the sheet was read,
and the flags correct it. Name a column by its header or its letter, and several
as in C,E-G. "allot SHEET" does the same on the screen.`,
		Example: `  allot import wishes.csv --units courses.csv -o class.toml
  allot import ratings.xlsx --best high --capacity 20 -o class.toml
  allot import wishes.csv --capacity 12 --extra 3 --extra-cost 5,10 -o class.toml
  allot import form.csv --columns D-F --count 2 --units courses.csv -o class.toml`,
		Args: arguments("SHEET"),
		RunE: func(cmd *cobra.Command, args []string) error { return o.run(cmd, args[0]) },
	}
	cmd.Flags().SortFlags = false
	cmd.Flags().StringVarP(&o.out, "output", "o", "", "write to the file `OUT`, or to standard output if it is -")
	cmd.Flags().BoolVar(&o.force, "force", false, "replace OUT if it exists")
	addImportFlags(cmd, &o.Options)
	return cmd
}

func (o *importOptions) run(cmd *cobra.Command, path string) error {
	if o.out == "" {
		return misuse("say where to write, as in: -o class.toml")
	}
	if err := o.checkTarget(path); err != nil {
		return err
	}
	reading, err := sheet.Read(path, o.Options)
	if faults, ok := errors.AsType[sheet.Faults](err); ok {
		return withFlags(faults)
	}
	source, err := reading.TOML()
	if err != nil {
		return err
	}
	summary := cmd.OutOrStdout()
	if o.out == standardOutput {
		summary = cmd.ErrOrStderr()
		_, err = cmd.OutOrStdout().Write(source)
	} else {
		err = o.write(cmd, source)
	}
	if err != nil {
		return err
	}
	return o.print(newPage(summary), path, reading)
}

// checkTarget protects the sheets, even from --force.
func (o *importOptions) checkTarget(path string) error {
	target, err := os.Stat(o.out)
	for _, input := range []string{path, o.Units} {
		if source, missing := os.Stat(input); err == nil && missing == nil && os.SameFile(source, target) {
			return fmt.Errorf("%s is the sheet itself, which an import never replaces; choose a name that ends in .toml", o.out)
		}
	}
	if sheet.IsSheet(o.out) {
		return misuse("%s would be taken for a sheet; choose a name that ends in .toml", o.out)
	}
	return nil
}

func (o *importOptions) write(cmd *cobra.Command, source []byte) error {
	write := func(w io.Writer) error {
		_, err := w.Write(source)
		return err
	}
	err := safefile.Write(o.out, o.force, write)
	if !errors.Is(err, fs.ErrExist) {
		return err
	}
	if confirm(cmd, o.out+" exists. Replace it?") {
		return safefile.Write(o.out, true, write)
	}
	return fmt.Errorf("%s already exists; choose another name, or replace it with --force", o.out)
}

// print puts the notes first, so that a long list does not push the summary out of sight.
func (o *importOptions) print(out *page, path string, reading *sheet.Reading) error {
	file := ""
	for _, n := range reading.Notes {
		if n.File != file {
			file = n.File
			out.line("Notes on %s:", filepath.Base(file))
		}
		marker := "  "
		if n.Row > 0 {
			marker = fmt.Sprintf("  row %d: ", n.Row)
		}
		if n.Option != "" && n.Option != "no-wishes" {
			n.Text += " (" + flagUsage(n.Option) + ")"
		}
		out.item(marker, n.Text)
	}
	if file != "" {
		out.blank()
	}
	out.line("How %s was read:", filepath.Base(path))
	for _, sentence := range reading.Summary {
		out.item("  ", sentence)
	}
	out.blank()
	if reading.Unwishing > 0 && o.NoWishes == "" {
		out.line("%s gave no wishes, which blocks the scenario. Import again with --no-wishes omit to leave them out, "+
			"or with --no-wishes anywhere to place them wherever there is room.", text.Count(reading.Unwishing, "student"))
	}
	if o.out != standardOutput {
		out.line("Wrote %s. Open it with:", o.out)
		out.command("allot", shellWord(o.out))
	}
	return out.Flush()
}
