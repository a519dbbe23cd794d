package cli

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"

	"github.com/spf13/cobra"

	"allot/model/sheet"
	"allot/model/tomlfile"
	"allot/ui/internal/text"
)

type importOptions struct {
	sheet.Options
	out   string
	force bool

	into            string
	withdrawMissing bool
}

func newImportCommand() *cobra.Command {
	var o importOptions
	cmd := &cobra.Command{
		Use:   "import SHEET [--units SHEET | --capacity N] (-o OUT.toml | --into FILE)",
		Short: "Turn a spreadsheet of wishes into a scenario, or merge it into one",
		Long: `Turn a spreadsheet of wishes into a scenario. SHEET is CSV, TSV, XLSX, ODS,
or PrefLib's soc, soi, toc, toi or cat.

The layout is recognised by content: a column per course, a column per rank, a
list in one cell, a row per wish, or ticked boxes. If the sheet can be read in
several ways, each is given as a whole command. The summary says how it was
read, and the flags correct that. Name a column by its header or its letter, and
several as in C,E-G. "allot SHEET" does the same on the screen.

With --into, a fresh export of the form is merged into a scenario. People are
matched as in the first import: the new are added, changed wishes are updated,
and the missing are listed. All else in the file stays.`,
		Example: `  allot import wishes.csv --units courses.csv -o class.toml
  allot import ratings.xlsx --best high --capacity 20 -o class.toml
  allot import wishes.csv --capacity 12 --extra 3 --extra-cost 5,10 -o class.toml
  allot import form.csv --columns D-F --count 2 --units courses.csv -o class.toml
  allot import wishes.csv --into class.toml --withdraw-missing`,
		Args: arguments("SHEET"),
		RunE: func(cmd *cobra.Command, args []string) error { return o.run(cmd, args[0]) },
	}
	cmd.Flags().SortFlags = false
	cmd.Flags().StringVarP(&o.out, "output", "o", "", "write to the file `OUT`, or to standard output if it is -")
	cmd.Flags().BoolVar(&o.force, "force", false, "replace OUT if it exists; merge although the sheet looks wrong")
	cmd.Flags().StringVar(&o.into, "into", "", "merge the sheet into the scenario `FILE`")
	cmd.Flags().BoolVar(&o.withdrawMissing, "withdraw-missing", false, "with --into, withdraw those whom the sheet lacks")
	addImportFlags(cmd, &o.Options)
	return cmd
}

func (o *importOptions) run(cmd *cobra.Command, path string) error {
	switch {
	case o.out != "" && o.into != "":
		return misuse("give either -o, for a new scenario, or --into, to merge into one")
	case o.into != "":
		return o.merge(cmd, path)
	case o.withdrawMissing:
		return misuse("--withdraw-missing is for a merge; name the scenario, as in: --into class.toml")
	case o.out == "":
		return misuse("say where to write, as in: -o class.toml")
	}
	if err := o.checkTarget(path); err != nil {
		return err
	}
	reading, err := sheet.Read(path, o.Options)
	if faults, ok := errors.AsType[sheet.Faults](err); ok {
		return o.ask(path, faults, reading.Proposals)
	}
	source, err := reading.TOMLAt(o.out)
	if err != nil {
		return err
	}
	summary := cmd.OutOrStdout()
	if o.out == standardOutput {
		summary = cmd.ErrOrStderr()
		_, err = cmd.OutOrStdout().Write(source)
	} else {
		err = o.write(cmd, path, source)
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

func (o *importOptions) write(cmd *cobra.Command, sheetPath string, source []byte) error {
	err := writeBytes(o.out, o.force, source)
	if !errors.Is(err, fs.ErrExist) {
		return err
	}
	question, refusal := o.out+" exists. Replace it?", o.out+" already exists; choose another name, or replace it with --force"
	if _, err := tomlfile.LoadSparse(o.out); err == nil {
		question = o.out + " exists, and --into would merge the sheet into it. Replace it instead, and lose its capacities, changes and decision?"
		refusal += fmt.Sprintf("\nTo merge the sheet into it, and keep its capacities, changes and decision:\n  allot import %s --into %s",
			shellWord(sheetPath), shellWord(o.out))
	}
	if confirm(cmd, question) {
		return writeBytes(o.out, true, source)
	}
	return errors.New(refusal)
}

func printNotes(out *page, notes []sheet.Note) {
	file, offered := "", map[string]bool{"": true, "no-wishes": true}
	for _, n := range notes {
		if n.File != file {
			file = n.File
			out.line("Notes on %s:", filepath.Base(file))
		}
		marker := "  "
		if n.Row > 0 {
			marker = fmt.Sprintf("  row %d: ", n.Row)
		}
		if !offered[n.Option] {
			offered[n.Option] = true
			n.Text += " (" + flagUsage(n.Option) + ")"
		}
		out.item(marker, n.Text)
	}
	if file != "" {
		out.blank()
	}
}

// print puts the notes first, so that a long list does not push the summary out of sight.
func (o *importOptions) print(out *page, path string, reading *sheet.Reading) error {
	printNotes(out, reading.Notes)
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
